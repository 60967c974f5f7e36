"""Run Typst on files of ours in a scratch folder, with its embedded fonts and no package."""

import io
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

import pikepdf
import typst

from grader.errors import GraderError
from grader.language import t

MAIN = "main.typ"
Files = Mapping[str, bytes]

_EMPTY = "empty.typ"
_FILLERS = 5
# Arabic to Burmese, Chinese, Japanese, Korean: only the system's fonts can print such a name.
_OTHER_SCRIPTS = re.compile("[\u0600-\u18ff\u2e80-\ud7ff]")
_PACKAGE = re.compile(rb'\b(?:import|include)\s*\(?\s*"@')


@cache
def _fonts(system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)


def _compiler(root: Path, system_fonts: bool) -> typst.Compiler:
    return typst.Compiler(
        root=root,
        font_paths=_fonts(system_fonts),
        ignore_system_fonts=not system_fonts,
        package_path=root,
        package_cache_path=root,
    )


def compile_each(documents: Iterable[Files]) -> Iterator[bytes]:
    """The PDF of each document, whose entry point is `MAIN`, from a reused compiler."""
    with TemporaryDirectory(prefix="grader-") as scratch:
        root = Path(scratch)
        compiler_for = cache(partial(_compiler, root))
        for files in documents:
            for name, data in files.items():
                if name.endswith(".typ") and _PACKAGE.search(data):
                    raise GraderError(
                        t("{name} imports a Typst package: templates can't load any.", name=name)
                    )
                (root / name).write_bytes(data)
            compiler = compiler_for(bool(_OTHER_SCRIPTS.search(files[MAIN].decode())))
            yield _compile(compiler, root)
            _forget(compiler, root)


def _forget(compiler: typst.Compiler, root: Path) -> None:
    """Typst keeps all its work on its last ten documents. Empty ones push out what is stale, and
    leave the last real one, which has most of its paragraphs in common with the next."""
    (root / _EMPTY).touch()
    for _ in range(_FILLERS):
        compiler.compile(root / _EMPTY, format="svg")


def _compile(compiler: typst.Compiler, root: Path) -> bytes:
    try:
        pdf = compiler.compile(root / MAIN, format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        lines = [line[:160] for line in error.diagnostic.splitlines()[:8]]
        detail = re.sub(rf"\S*{re.escape(root.name)}[/\\]", "", "\n".join(lines))
        message = t("Typst could not lay out the document:\n{detail}", detail=detail)
        raise GraderError(message) from error
    assert isinstance(pdf, bytes)
    return pdf


def join(pdfs: Iterable[bytes], duplex: bool = False) -> bytes:
    """One PDF out of several. With `duplex`, each starts on an odd page."""
    first, *others = list(pdfs) or [b""]
    if not first:
        raise GraderError(t("There is nothing to print: the list of students is empty."))
    if not others:
        return first
    with pikepdf.open(io.BytesIO(first)) as whole:
        parts = [pikepdf.open(io.BytesIO(pdf)) for pdf in others]
        for part in parts:
            if duplex and len(whole.pages) % 2:
                _, _, width, height = map(float, whole.pages[-1].mediabox.as_list())
                whole.add_blank_page(page_size=(width, height))
            whole.pages.extend(part.pages)
        stream = io.BytesIO()
        whole.save(stream, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return stream.getvalue()
