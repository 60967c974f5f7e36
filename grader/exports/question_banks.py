"""A TD as a bank of questions that Moodle or Canvas marks by itself."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from grader.course.td import TD
from grader.errors import GraderError
from grader.exports.moodle import factor_of, moodle_xml, random_slots
from grader.exports.moodle_quiz import QuizMode, quiz_backup
from grader.exports.notes import cut_notes, mode_note, moodle_notes, qti_notes, weight_notes
from grader.exports.qti import qti_package
from grader.exports.series import series_of, slots_of, without_cells
from grader.language import Lang, t

BankFormat = Literal["moodle", "moodle-quiz", "qti"]
MAX_VARIANTS = 500
_BACKUP = "application/vnd.moodle.backup"


@dataclass(frozen=True)
class SlotToAdd:
    """A random question to add to a Moodle quiz, once the XML is imported."""

    category: str
    with_subcategories: bool
    mark: int  # what the boxes of its questions add up to


@dataclass(frozen=True)
class Export:
    """A file to import into an LMS."""

    data: bytes
    filename: str
    media_type: str
    notes: list[str]  # what the LMS can't carry, and what became of those questions
    slots: Sequence[SlotToAdd] = ()


def export_questions(
    target: BankFormat,
    td: TD,
    variants: int,
    *,
    notes_lang: Lang | None = None,
    quiz_per_variant: bool = False,
    mode: QuizMode = "homework",
) -> Export:
    """The notes are in the TD's language unless `notes_lang` says otherwise."""
    if not 1 <= variants <= MAX_VARIANTS:
        message = t("Ask for 1 to {max_variants} variants, not {variants}.")
        raise GraderError(message.format(max_variants=MAX_VARIANTS, variants=variants))
    everything = [series_of(td, part, variants) for part in td.parts.values()]
    if target == "qti":
        everything = list(map(without_cells, everything))
    slots = list(slots_of(td, {series.id: series for series in everything if series.points}))
    if not slots:
        raise GraderError(
            t("An LMS can mark none of these questions: keep at least one number or one choice.")
        )
    lang = notes_lang or td.lang
    if target == "qti":
        package, cut = qti_package(td, slots, quiz_per_variant)
        notes = [*qti_notes(td, slots, lang, quiz_per_variant), *cut_notes(cut, lang)]
        return Export(package, "questions-qti.zip", "application/zip", notes)
    drawn, notes = random_slots(slots, td.lang), list(moodle_notes(td, slots, lang))
    if target == "moodle-quiz":
        notes.append(mode_note(mode, lang))
        return Export(quiz_backup(td, drawn, mode), "quiz.mbz", _BACKUP, notes)
    factor = factor_of(drawn)
    table = [SlotToAdd(s.name, bool(s.pool), s.hundredths * factor // 100) for s in drawn]
    notes += weight_notes(drawn, lang)
    return Export(moodle_xml(td, drawn), "questions-moodle.xml", "application/xml", notes, table)
