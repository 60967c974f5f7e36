"""The two languages of the product, and the program's own words in both.

Messages are written in English with `t`, `tn` or `tc`; their French is in the gettext catalogue of
grader/locale. Each gives a `Text`, so one error can be shown in either language.
"""

import gettext
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Lang = Literal["fr", "en"]
LANGS: tuple[Lang, ...] = ("fr", "en")

LOCALE = Path(__file__).with_name("locale")
DOMAIN = "grader"

_FRENCH = gettext.translation(DOMAIN, LOCALE, ["fr"])
_spoken: ContextVar[Lang] = ContextVar("language", default="en")


@dataclass(frozen=True)
class Text:
    """The same words in French and in English. As a `str`, it is in the language being spoken."""

    fr: str
    en: str

    def __getitem__(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en

    def __str__(self) -> str:
        return self[_spoken.get()]

    def format(self, /, **values: object) -> "Text":
        """Fill the `{names}`. A value that is a `Text` goes in in each language."""
        return Text(*(self[lang].format_map(_in(lang, values)) for lang in LANGS))

    def join(self, parts: Iterable["Text | str"]) -> "Text":
        """Like `str.join`, in each language."""
        texts = [verbatim(part) for part in parts]
        return Text(*(self[lang].join(text[lang] for text in texts) for lang in LANGS))


def t(message: str, /, **values: object) -> Text:
    """A message of the catalogue. Given `values`, its `{names}` are filled."""
    text = Text(_FRENCH.gettext(message), message)
    return text.format(**values) if values else text


def tn(singular: str, plural: str, count: float, /, **values: object) -> Text:
    """A message whose form depends on a number, which fills `{count}` unless `values` does."""
    text = Text(_FRENCH.ngettext(singular, plural, int(count)), singular if count == 1 else plural)
    return text.format(**{"count": count} | values)


def tc(context: str, message: str, /, **values: object) -> Text:
    """A message whose French depends on `context`: a "key" is a `clavette` or a `réponse`."""
    text = Text(_FRENCH.pgettext(context, message), message)
    return text.format(**values) if values else text


def recalled(english: str) -> Text:
    """The message whose English alone went through a library, as `t("...").en`."""
    return Text(_FRENCH.gettext(english) if english else "", english)


def in_each(words: Callable[[Lang], str]) -> Text:
    """What a function gives in each language, such as a number with its decimal mark."""
    return Text(words("fr"), words("en"))


def verbatim(words: Text | str) -> Text:
    """Words that need no translation, such as a file's name."""
    return words if isinstance(words, Text) else Text(words, words)


def spoken() -> Lang:
    """The language of the person at the terminal or in the browser; English in a library."""
    return _spoken.get()


@contextmanager
def speaking(lang: Lang) -> Iterator[None]:
    """Within this block, `spoken` gives `lang`."""
    token = _spoken.set(lang)
    try:
        yield
    finally:
        _spoken.reset(token)


def for_templates(language: Callable[[], Lang]) -> dict[str, Callable[..., str]]:
    """`t`, `tn` and `tc` as Jinja globals, which give plain words in the template's language."""

    def worded(message: Callable[..., Text]) -> Callable[..., str]:
        return lambda *arguments, **values: message(*arguments, **values)[language()]

    return {"t": worded(t), "tn": worded(tn), "tc": worded(tc)}


def _in(lang: Lang, values: Mapping[str, object]) -> dict[str, object]:
    return {name: v[lang] if isinstance(v, Text) else v for name, v in values.items()}
