"""Take the manual's pictures from the two demos: python -m docs.tools.pictures [fr] [en]

It needs the `dev` extra and Chromium, and takes a few minutes.
"""

import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2
import zxingcpp
from PIL import Image, ImageOps
from playwright.sync_api import Browser, Locator, Page, sync_playwright

from grader.language import LANGS, Lang, recalled
from tests.web.conftest import CHROMIUM_FLAGS

IMAGES = Path(__file__).parents[1] / "images"
GRADER = [sys.executable, "-c", "from grader.cli.main import main; main()"]
DESKTOP, PHONE = {"width": 1200, "height": 900}, {"width": 375, "height": 700}
MARGIN = 12


def save(lang: Lang, name: str, *parts: Image.Image) -> None:
    """Set the parts side by side on grey, in few colours."""
    width = sum(part.width + MARGIN for part in parts) + MARGIN
    whole = Image.new("RGB", (width, max(part.height for part in parts) + 2 * MARGIN), "#dde0e5")
    left = MARGIN
    for part in parts:
        whole.paste(part, (left, MARGIN))
        left += part.width + MARGIN
    (IMAGES / lang).mkdir(exist_ok=True)
    reduced = whole.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=1)
    reduced.save(IMAGES / lang / f"{name}.png", optimize=True)


def printed(pdf: Path, page: int = 0) -> Image.Image:
    """One page of a PDF."""
    with pypdfium2.PdfDocument(pdf) as document:
        return document[page].render(scale=1.1).to_pil()


def upright_scan(pile: Path) -> Image.Image:
    """The first page of the demo's pile, in which one page in four is upside down on purpose."""
    with pypdfium2.PdfDocument(pile) as document:
        code = zxingcpp.read_barcodes(document[0].render(scale=3).to_pil())[0]
    page = ImageOps.autocontrast(printed(pile), cutoff=(0, 80))  # grain would double the file
    return page.rotate(180 if abs(code.orientation) > 90 else 0)


def new_tab(browser: Browser, lang: Lang, **screen: object) -> Page:
    """A tab that waits long enough for a busy machine."""
    page = browser.new_page(locale=lang, **screen)
    page.set_default_timeout(180_000)
    return page


def shot(page: Page) -> Image.Image:
    """What the browser shows once it is at rest."""
    page.wait_for_load_state("networkidle")
    return Image.open(BytesIO(page.screenshot()))


def scroll_to(element: Locator, above: int = 70) -> None:
    """Bring an element to so many pixels under the top of the screen."""
    element.page.evaluate(
        "top => scrollBy({top, behavior: 'instant'})", element.bounding_box()["y"] - above
    )


@contextmanager
def running(folder: Path, *words: str) -> Iterator[Iterator[str]]:
    """The lines that a server prints, while it runs."""
    with subprocess.Popen([*GRADER, *words], cwd=folder, stdout=subprocess.PIPE, text=True) as run:
        try:
            yield run.stdout
        finally:
            run.terminate()


def paper(browser: Browser, folder: Path, lang: Lang) -> None:
    """A sheet, a scan with its annotated page, and the review."""
    for words in (["demo"], ["sheet", "disc-clutch", "--roster", "demo/roster.csv", "--out", "td"]):
        subprocess.run([*GRADER, *words, "--lang", lang], cwd=folder, check=True)
    save(
        lang, "sheet", printed(folder / "td/subjects.pdf"), printed(folder / "td/solutions.pdf", 1)
    )
    demo = folder / "demo"
    scan = upright_scan(demo / "generated-scans.pdf")
    save(lang, "scan", scan, printed(demo / "marks/annotated.pdf"))
    with running(folder, "review", "demo", "--no-browser", "--lang", lang) as lines:
        page = new_tab(browser, lang, viewport=DESKTOP | {"height": 720})
        page.goto(re.search(r"http://[\d.]+:\d+", next(lines))[0] + "/questions/disc-clutch.C")
        save(lang, "review", shot(page))


def portal(browser: Browser, folder: Path, lang: Lang) -> None:
    """The teacher's grid and statistics, and a student's phone."""
    with running(folder, "serve", "--demo", "--port", "0", "--json", "--lang", lang) as lines:
        text = next(lines)
        while not text.rstrip().endswith("}"):
            text += next(lines)
        links, homework = json.loads(text), str(recalled("Clutches and brakes")[lang])

        page = new_tab(browser, lang, viewport=DESKTOP)
        page.goto(links["teacher"])
        page.fill("[name=email]", links["email"])
        page.fill("[name=password]", links["password"])
        page.keyboard.press("Enter")
        for name in ("GMP 1", homework):
            page.get_by_role("link", name=name).first.click()
        save(lang, "grid", shot(page))
        page.get_by_role("link", name=recalled("Statistics")[lang]).click()
        save(lang, "statistics", shot(page))

        phone = new_tab(browser, lang, viewport=PHONE, device_scale_factor=1.25)
        phone.goto(links["student"])
        phone.press("[name=code]", "Enter")
        phone.get_by_role("link", name=homework).click()
        screens = [shot(phone)]
        phone.locator("a.card").first.click()
        scroll_to(phone.locator("#statement img.figure"))
        screens.append(shot(phone))
        field = phone.locator("[name='answer:C']")
        field.press_sequentially({"fr": "19,1 daN.m", "en": "19.1 daN.m"}[lang])
        scroll_to(field, above=190)
        phone.locator(f"#{field.get_attribute('aria-describedby')}", has_text="daN").wait_for()
        phone.wait_for_timeout(3000)  # for the draft
        save(lang, "student", *screens, shot(phone))


if __name__ == "__main__":
    with sync_playwright() as playwright:
        path = shutil.which("chromium")
        chromium = playwright.chromium.launch(executable_path=path, args=CHROMIUM_FLAGS)
        for language in sys.argv[1:] or LANGS:
            with TemporaryDirectory() as scratch:
                portal(chromium, Path(scratch), language)
                paper(chromium, Path(scratch), language)
