"""A PDF or an SVG as pixels. Typst draws it in a process of its own, which may be stopped."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.errors import TemplateError
from grader.language import t

MAX_SECONDS = 30

_DRAW = (
    "import sys, typst; sys.stdout.buffer.write(typst.compile("
    "'main.typ', format='png', ppi=72, ignore_system_fonts=True))"
)


def rasterized(data: bytes, suffix: str, width: int, height: int) -> bytes:
    """A PNG of so many pixels, on white."""
    page = f"#set page(width: {width}pt, height: {height}pt, margin: 0pt, fill: white)\n"
    with TemporaryDirectory(prefix="grader-") as scratch:
        Path(scratch, f"picture.{suffix}").write_bytes(data)
        picture = f'#image("picture.{suffix}", width: 100%, height: 100%, fit: "contain")'
        Path(scratch, "main.typ").write_text(page + picture, encoding="utf-8")
        try:
            command = [sys.executable, "-c", _DRAW]
            return subprocess.run(
                command, cwd=scratch, capture_output=True, timeout=MAX_SECONDS, check=True
            ).stdout
        except subprocess.SubprocessError:
            message = t("This picture is damaged or too intricate to draw: export it as PNG.")
            raise TemplateError(message) from None
