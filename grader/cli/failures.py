"""The errors of Typer and of the operating system, in both languages."""

import errno
import re

from grader.cli.help import placeholder
from grader.language import Text, t
from grader.output import FileInUse

# Typer has no catalogue, so its sentences are recognised by their English.
_TYPER = (
    t("No such command {name}. Did you mean {names}?"),
    t("No such command {name}."),
    t("Missing command."),
    t("No such option: {name} (Possible options: {names})"),
    t("No such option: {name}"),
    t("Missing argument '{argument}'. Choose from: {names}"),
    t("Missing argument '{argument}'."),
    t("Missing option {name}."),
    t("Got unexpected extra argument(s) ({words})"),
    t("Option {name} requires an argument."),
    t("Option {name} does not take a value."),
    t("Invalid value for '{argument}': {reason}"),
    t("Value error, {value} is not one of {names}."),
    t("Input should be a valid integer, unable to parse string as an integer"),
    t("Input should be a valid number, unable to parse string as a number"),
    t("Input should be greater than or equal to {limit}"),
    t("Input should be less than or equal to {limit}"),
    t("Path {name} is not readable."),
)
_SYSTEM = {
    errno.ENOENT: t("No such file or directory"),
    errno.EACCES: t("Permission denied"),
    errno.EPERM: t("Operation not permitted"),
    errno.EEXIST: t("File exists"),
    errno.EISDIR: t("Is a directory"),
    errno.ENOTDIR: t("Not a directory"),
    errno.ENOTEMPTY: t("Directory not empty"),
    errno.ENOSPC: t("No space left on device"),
    errno.EDQUOT: t("Disk quota exceeded"),
    errno.EFBIG: t("File too large"),
    errno.EROFS: t("Read-only file system"),
    errno.ENAMETOOLONG: t("File name too long"),
    errno.ELOOP: t("Too many levels of symbolic links"),
    errno.EMFILE: t("Too many open files"),
    errno.EBUSY: t("Device or resource busy"),
    errno.EIO: t("Input/output error"),
    errno.EINVAL: t("Invalid argument"),
    errno.EADDRINUSE: t("Address already in use"),
    errno.EADDRNOTAVAIL: t("Cannot assign requested address"),
}


def typer_says(english: str) -> str:
    """One of Typer's complaints, in the language being spoken; in English if it is new to us."""
    for sentence in _TYPER:
        pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.*?)", re.escape(sentence.en))
        if found := re.fullmatch(pattern, re.sub(r"\s*\n\s*", " ", english)):
            values = found.groupdict()
            if "reason" in values:
                values["reason"] = typer_says(values["reason"])
            if "argument" in values:
                name = values["argument"]
                values["argument"] = placeholder(name.upper() if name.isalpha() else name)
            return str(sentence.format(**values))
    return english


def system_says(error: OSError) -> Text:
    """What went wrong, and with which file."""
    if isinstance(error, FileInUse):
        return t(
            "{file} can't be replaced, so nothing was written. If it is open in Excel or another "
            "program, close it and run this again.",
            file=error.filename,
        )
    unknown = t("System error ({reason})", reason=error.strerror or error)
    reason = _SYSTEM.get(error.errno or 0, unknown)
    return t("{file}: {reason}.", file=error.filename, reason=reason) if error.filename else reason
