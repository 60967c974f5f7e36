"""What Jinja and Python say about a faulty template, in our own words."""

import re

from grader.language import Text, t

# The first pattern that is found in the error's class and message gives the cause.
_CAUSES = {
    r"unknown tag '(?P<tag>\w+)'.*closed is '(?P<block>\w+)'": t(
        "{tag!r} does not close the open {block!r}"
    ),
    r"unknown tag '(?P<tag>\w+)'": t("{tag!r} is not a known tag, or closes nothing"),
    r"closed is '(?P<block>\w+)'": t("{block!r} is never closed: add 'end{block}'"),
    r"(?i)end of (template|comment|raw)": t("something that was opened is never closed"),
    r"got 'end of|tag name expected": t("something is missing before the closing braces"),
    r"(got|unexpected( char)?) ['\"](?P<text>.+?)['\"]": t("{text!r} is not expected here"),
    r"[Cc]an't assign": t("only a name can be given a value"),
    r"No (filter|test) named '(?P<name>.+?)'": t("there is no filter or test {name!r}"),
    r"has no attribute '(?P<name>\w+)'": t("this value has no attribute {name!r}"),
    r"'(?P<name>\w+)' is undefined": t("{name!r} is undefined"),
    r"attribute '(?P<name>\w+)' .* is unsafe": t("{name!r} is unsafe: a template may not use it"),
    r"^RecursionError": t("a template or a macro calls itself without end"),
    r"^ZeroDivisionError": t("division by zero"),
    r"^OverflowError|Exceeds the limit": t("a number is too large"),
    r"math domain|float NaN|must not be zero": t("a function is undefined for this value"),
    r"^IndexError": t("the list has no item at this position"),
    r"(?P<function>\w+)(\(\) got an unexpected|' takes no) keyword argument '(?P<name>\w+)'": t(
        "{function}() got an unexpected keyword argument {name!r}"
    ),
    r"(?P<function>\w+)\(\) missing .*?: '(?P<name>\w+)'": t("{function}() needs {name!r}"),
    r"multiple values .*'(?P<name>\w+)'": t("{name!r} is given twice"),
    r"(takes|expected) .*arguments?\b": t("a function is given too many or too few arguments"),
    r"values to unpack": t("there are not as many values as names"),
    r"^TypeError|could not convert": t(
        "a value is of the wrong kind, such as a text in place of a number"
    ),
}


def cause(error: Exception) -> Text:
    """A clause that says what went wrong. A rare error is quoted as the library words it."""
    said = str(getattr(error, "message", None) or error)[:400]
    for pattern, words in _CAUSES.items():
        if found := re.search(pattern, f"{type(error).__name__}: {said}"):
            return words.format(**found.groupdict())
    return t("the template engine reports {error!r}", error=said[:200])
