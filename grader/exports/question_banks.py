"""A TD as a bank of questions that Moodle or Canvas marks by itself."""

from dataclasses import dataclass
from typing import Literal

from grader.course.td import TD
from grader.errors import GraderError
from grader.exports.moodle import moodle_xml
from grader.exports.notes import moodle_notes, qti_notes
from grader.exports.qti import qti_package
from grader.exports.series import series_of, slots_of
from grader.language import Lang, t

BankFormat = Literal["moodle", "qti"]
MAX_VARIANTS = 500


@dataclass(frozen=True)
class Export:
    """A file to import into an LMS."""

    data: bytes
    filename: str
    media_type: str
    notes: list[str]  # what the LMS can't carry, and what became of those questions


def export_questions(
    target: BankFormat,
    td: TD,
    variants: int,
    *,
    notes_lang: Lang | None = None,
    quiz_per_variant: bool = False,
) -> Export:
    """The notes are in the TD's language unless `notes_lang` says otherwise."""
    if not 1 <= variants <= MAX_VARIANTS:
        message = t("Ask for 1 to {max_variants} variants, not {variants}.")
        raise GraderError(message.format(max_variants=MAX_VARIANTS, variants=variants))
    everything = (series_of(td, part, variants) for part in td.parts.values())
    slots = list(slots_of(td, {series.id: series for series in everything if series.points}))
    if not slots:
        raise GraderError(
            t("An LMS can mark none of these questions: keep at least one number or one choice.")
        )
    lang = notes_lang or td.lang
    if target == "moodle":
        notes = list(moodle_notes(td, slots, lang))
        return Export(moodle_xml(td, slots), "questions-moodle.xml", "application/xml", notes)
    notes = list(qti_notes(td, slots, lang, quiz_per_variant))
    package = qti_package(td, slots, quiz_per_variant)
    return Export(package, "questions-qti.zip", "application/zip", notes)
