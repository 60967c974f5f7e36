"""The visitor's language. Each phrase stands where it is used, in French and in English."""

from flask import g, request, session

from grader.language import LANGS, Lang


def language() -> Lang:
    """The language that the visitor chose, else that of their browser, else French."""
    if "lang" not in g:
        g.lang = session.get("lang") or request.accept_languages.best_match(LANGS)
    return "en" if g.lang == "en" else "fr"


def prefer_language(lang: Lang) -> None:
    """For this request, unless the visitor chose one: a TD reads as it does on paper."""
    g.lang = session.get("lang") or lang


def t(fr: str, en: str) -> str:
    return fr if language() == "fr" else en
