"""Run Typst on files of ours in a scratch folder, with its embedded fonts and no package."""

import io
import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from functools import cache, partial
from pathlib import Path
from queue import SimpleQueue
from tempfile import TemporaryDirectory

import pikepdf
import typst

from grader.errors import GraderError
from grader.language import t
from grader.processes import cores

MAIN = "main.typ"
Files = Mapping[str, bytes]
MAX_THREADS = 4  # Python writes a sheet in a quarter of the time that Typst takes to lay it out

_EMPTY = "empty.typ"
_FILLERS = 5
_LONG_SOURCE = 200_000  # bytes: the solutions of about eight exercises
# Arabic to Burmese, Chinese, Japanese, Korean: only the system's fonts can print such a name.
_OTHER_SCRIPTS = re.compile("[\u0600-\u18ff\u2e80-\ud7ff]")
_ASCII = bytes(range(128))
_PACKAGE = re.compile(rb'\b(?:import|include)\s*\(?\s*"@')


@cache
def _fonts(system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)


def _needs_system_fonts(source: bytes) -> bool:
    """ASCII is dropped first: that is far quicker than searching through it."""
    return bool(_OTHER_SCRIPTS.search(source.translate(None, _ASCII).decode()))


def _compiler(root: Path, system_fonts: bool) -> typst.Compiler:
    return typst.Compiler(
        root=root,
        font_paths=_fonts(system_fonts),
        ignore_system_fonts=not system_fonts,
        package_path=root,
        package_cache_path=root,
    )


class _Compiler:
    """A scratch folder and its compilers, for one document at a time."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._compiler = cache(partial(_compiler, root))
        self._written: dict[str, bytes] = {}

    def pdf(self, files: Files, fillers: int) -> bytes:
        """Typst keeps all its work on its last ten documents, whichever thread laid them out.
        `fillers` empty ones follow this one, and push out what is stale."""
        for name, data in {**files, _EMPTY: b""}.items():
            if self._written.get(name) != data:
                self._write(name, data)
        compiler = self._compiler(_needs_system_fonts(files[MAIN]))
        pdf = _compile(compiler, self._root)
        for _ in range(fillers):
            compiler.compile(self._root / _EMPTY, format="svg")
        return pdf

    def _write(self, name: str, data: bytes) -> None:
        if name.endswith(".typ") and b'"@' in data and _PACKAGE.search(data):
            raise GraderError(
                t("{name} imports a Typst package: templates can't load any.", name=name)
            )
        (self._root / name).write_bytes(data)
        if name.endswith(".typ"):
            self._written[name] = data


def compile_each(documents: Iterable[Files]) -> Iterator[bytes]:
    """The PDF of each document, whose entry point is `MAIN`. They may be large."""
    with TemporaryDirectory(prefix="grader-") as scratch:
        typesetter = _Compiler(Path(scratch))
        for files in documents:
            yield typesetter.pdf(files, _FILLERS)


def compile_alike(documents: Iterable[Files]) -> Iterator[bytes]:
    """The same for many short documents, in order, on several cores.

    Typst lets go of Python's lock and shares its memory of layouts between threads, so threads do
    better than processes. `documents` is read in the caller's thread, a few ahead of the results.
    """
    count = min(cores(), MAX_THREADS)
    idle: SimpleQueue[_Compiler] = SimpleQueue()

    def lay_out(files: Files) -> bytes:
        typesetter = idle.get()
        try:
            return typesetter.pdf(files, fillers=int(len(files[MAIN]) > _LONG_SOURCE))
        finally:
            idle.put(typesetter)

    with ExitStack() as stack:
        for _ in range(count):
            idle.put(_Compiler(Path(stack.enter_context(TemporaryDirectory(prefix="grader-")))))
        pool = ThreadPoolExecutor(count, "typst")
        stack.callback(pool.shutdown, cancel_futures=True)
        started: deque[Future[bytes]] = deque()
        for files in documents:
            started.append(pool.submit(lay_out, files))
            if len(started) > 2 * count:
                yield started.popleft().result()
        yield from (future.result() for future in started)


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
