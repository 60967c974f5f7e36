"""The visitor's language."""

from contextlib import ExitStack

from flask import Flask, g, request, session

from grader.language import LANGS, Lang, for_templates, speaking


def language() -> Lang:
    """The language that the visitor chose, else that of their browser, else French."""
    if "lang" not in g:
        g.lang = session.get("lang") or request.accept_languages.best_match(LANGS)
    return "en" if g.lang == "en" else "fr"


def other_language() -> Lang:
    """The language that the visitor is not reading."""
    return "en" if language() == "fr" else "fr"


def prefer_language(lang: Lang) -> None:
    """Speak `lang` in this request, unless the visitor chose one: a TD reads as on paper."""
    g.lang = session.get("lang") or lang
    _speak()


def register(app: Flask) -> None:
    """Have messages and templates speak the visitor's language."""
    app.before_request(_speak)
    app.teardown_request(lambda _error: g.pop("speaking", ExitStack()).close())
    app.jinja_env.globals.update(
        for_templates(language), language=language, other_language=other_language
    )


def _speak() -> None:
    if request.endpoint != "static":  # reading the session would keep a file out of caches
        g.setdefault("speaking", ExitStack()).enter_context(speaking(language()))
