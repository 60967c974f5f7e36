"""A page on loopback that shows an exercise file, and shows it again when it is saved."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from jinja2 import Environment

from grader.bank.draw import draw
from grader.bank.load import load_file
from grader.errors import GraderError
from grader.figures.suffixes import PICTURE_SUFFIXES
from grader.language import LANGS, Lang, for_templates, spoken, t
from grader.presentation.present import present
from grader.resources import TEMPLATES
from grader.sheets.html import sheets_html
from grader.sheets.sheet import Heading, Layout, Sheet

_ERROR_PAGE = (
    '<!doctype html><meta charset="utf-8">'
    '<pre style="white-space: pre-wrap; margin: 2rem; color: #9b1c1c; font-size: 1rem">{}</pre>'
)


@dataclass
class Preview:
    """The pages that show one exercise file."""

    path: Path
    seed: str
    lang: Lang
    fixed: Mapping[str, str] = field(default_factory=dict)
    vary: bool = False
    speaks: Lang = field(default_factory=spoken)  # the author's language, for the server's threads

    def stamp(self) -> str:
        """Changes when a file that the exercise could use does."""
        times = []
        for file in (*self.path.parent.glob("*.*"), *self.path.parent.glob("*/*.*")):
            if file.suffix.lower() in (".yaml", ".yml", ".j2", *PICTURE_SUFFIXES):
                with suppress(OSError):  # editors replace a file as they save it
                    times.append(file.stat().st_mtime_ns)
        return str(sum(times))

    def frame(self) -> str:
        """The outer page, with its choice of seed and language."""
        source = (TEMPLATES / "starter" / "preview.html.j2").read_text(encoding="utf-8")
        page = Environment(autoescape=True).from_string(source, for_templates(lambda: self.speaks))
        return page.render(vars(self), file=self.path.name, langs=LANGS, stamp=self.stamp())

    def variant(self, query: Mapping[str, str]) -> str:
        """The sheet that the query asks for, or the errors of the file."""
        lang = next((code for code in LANGS if code == query.get("lang")), self.lang)
        seed = query.get("seed", self.seed)
        try:
            variant = draw(load_file(self.path), seed, self.fixed, self.vary)
            view = present(variant, lang, solutions="solutions" in query)
            heading = Heading(view.title, "", "", "", lang, 20)
            return sheets_html(heading, [Sheet("", "", seed, (view,))], Layout())
        except GraderError as error:
            return _ERROR_PAGE.format(escape(error.message[self.speaks]))


def preview_server(preview: Preview, port: int) -> ThreadingHTTPServer:
    """A server for the preview, bound to loopback and not yet serving."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            address = urlsplit(self.path)
            pages: dict[str, Callable[[], str]] = {
                "/": preview.frame,
                "/stamp": preview.stamp,
                "/variant": lambda: preview.variant(dict(parse_qsl(address.query))),
            }
            # Another site's name pointed at loopback must not read the keys.
            local = self.headers.get("Host", "").partition(":")[0] in ("127.0.0.1", "localhost")
            if not local or address.path not in pages:
                self.send_error(HTTPStatus.NOT_FOUND)
                return
            body = pages[address.path]().encode()
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(body)))
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, format: str, *arguments: object) -> None:
            """Two polls a second are not news."""

    try:
        return ThreadingHTTPServer(("127.0.0.1", port), Handler)
    except OSError:
        message = t("Port {port} is in use or not allowed. Choose another with --port.", port=port)
        raise GraderError(message) from None
