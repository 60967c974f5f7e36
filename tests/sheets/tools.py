"""Read back what was printed, with tools that know nothing of how we wrote it."""

import io
import re
import shutil
import subprocess
import unicodedata

import pytest
from pypdf import PdfReader

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX Live")


def squeezed(text):
    """Without spaces, and with maths letters as plain ones."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def pages(pdf):
    return [squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(pdf)).pages]


def pdftotext(pdf, *options):
    command = ["pdftotext", *options, "-", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def has_chinese_font():
    command = ["fc-list", ":lang=zh"]
    return bool(shutil.which("fc-list") and subprocess.run(command, capture_output=True).stdout)


def run_latex(files, folder, engine="pdflatex"):
    """The PDF and the log."""
    for name, data in files.items():
        (folder / name).write_bytes(data)
    source = folder / next(name for name in files if name.endswith(".tex"))
    command = [engine, "-no-shell-escape", "-halt-on-error", "-interaction=batchmode", source.name]
    done = subprocess.run(command, cwd=folder, capture_output=True, timeout=300)
    log = source.with_suffix(".log").read_text(encoding="utf-8", errors="replace")
    assert done.returncode == 0, log[-2000:]
    return source.with_suffix(".pdf").read_bytes(), log


def words_outside_margins(pdf, millimetres=16):
    margin = millimetres * 72 / 25.4
    boxes = re.findall(r'xMin="(.*?)".*?xMax="(.*?)".*?>(.*?)<', pdftotext(pdf, "-bbox"))
    assert boxes
    return [
        word for low, high, word in boxes if float(low) < margin or float(high) > 595.3 - margin
    ]
