"""Feedback for each student and a summary for the teacher, as pages that print well."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

import jinja2
from markupsafe import Markup, escape

from grader.course.assign import Task
from grader.course.copying.suspicions import Copying
from grader.course.marked import marks_of
from grader.course.statistics import (
    QuestionStatistics,
    histogram,
    mark_statistics,
)
from grader.course.td import TD
from grader.course.totals import TEACHER, Move, Total, total_of
from grader.course.wordings import CountedCopy, Wording, wordings
from grader.language import Lang, Text, for_templates, t
from grader.marking.feedback import feedback, status_label
from grader.marking.verdict import Status, Verdict
from grader.paper.papers import Paper
from grader.presentation.present import present
from grader.presentation.views import ExerciseView, QuestionView
from grader.resources import TEMPLATES
from grader.richtext import Rich, to_html
from grader.sheets.templating import Dialect, environment_for

_SLIPS_SHOWN = 3
_BY_TEACHER = t("Marked by the teacher")
_PARTLY = t("Partly right")


@dataclass(frozen=True)
class Answered:
    """A question on a marked paper, in words."""

    view: QuestionView
    answer: str
    verdict: Verdict
    label: str
    feedback: Rich

    @property
    def tone(self) -> str:
        if self.verdict.status in (Status.CORRECT, Status.BLANK, Status.PENDING):
            return self.verdict.status.value
        return "partial" if self.verdict.score else "wrong"


@dataclass(frozen=True)
class _Analysed:
    view: QuestionView
    statistics: QuestionStatistics
    slips: list[tuple[int, Rich]]


def feedback_section(td: TD, paper: Paper, lang: Lang) -> Markup:
    """The feedback of a student who was present, to put in a `page`."""
    exercises = [answered(paper, task, lang) for task in paper.copy.tasks]
    return _render("feedback.html.j2", lang, td=td, paper=paper, exercises=exercises)


def summary_section(
    td: TD,
    papers: Sequence[Paper],
    notes: Sequence[Text],
    moves: Sequence[Move] | None,
    copying: Mapping[str, Copying],
    lang: Lang,
) -> Markup:
    """The teacher's summary. `moves` is None unless the papers were marked again."""
    marks = marks_of(paper.marked for paper in papers)
    return _render(
        "summary.html.j2",
        lang,
        td=td,
        papers={paper.student.id: paper for paper in papers},
        marks=mark_statistics(marks),
        bins=histogram(marks, td.scale),
        exercises=list(_analysed(td, papers, lang)),
        notes=[note[lang] for note in notes],
        moves=moves,
        copying=copying,
    )


def page(title: str, sections: Sequence[Markup], lang: Lang) -> bytes:
    """One file that needs nothing else. Each section prints from a new page."""
    return _render("page.html.j2", lang, title=title, sections=sections).encode()


def answered(paper: Paper, task: Task, lang: Lang) -> tuple[ExerciseView, Total, list[Answered]]:
    """One exercise of a paper, with its subtotal and what is said of each answer."""
    view = present(task.variant, lang, solutions=True, points=task.points, figures=False)
    keys = [(task.variant.exercise.id, question) for question in task.points]
    rows = []
    for key, question in zip(keys, view.questions, strict=True):
        verdict = paper.verdicts[key]
        label, words = status_label(verdict.status, lang), ""
        judged = key in paper.entry.judged
        if verdict.code == TEACHER:
            label = label if judged else _BY_TEACHER[lang]
        elif verdict.remarks or verdict.code not in ("correct", "blank", "wrong_value", "pending"):
            words = feedback(verdict, lang, task.variant, key[1])
            if verdict.status is Status.WRONG_VALUE and verdict.score:
                label = _PARTLY[lang]
        text = "" if judged else paper.entry.answers.get(key, "")
        rows.append(Answered(question, text, verdict, label, words))
    return view, total_of({key: paper.verdicts[key] for key in keys}, 1), rows


def _analysed(
    td: TD, papers: Sequence[Paper], lang: Lang
) -> Iterator[tuple[ExerciseView, list[_Analysed]]]:
    """Each exercise that somebody handed in, with a row for each wording of a question."""
    present_papers = [paper for paper in papers if paper.total]
    read = wordings((CountedCopy(p.copy.tasks, p.verdicts) for p in present_papers), lang)
    tasks = {t.variant.exercise.id: t for p in reversed(present_papers) for t in p.copy.tasks}
    for name in filter(tasks.__contains__, td.parts):
        view = present(tasks[name].variant, lang, points=tasks[name].points, figures=False)
        yield view, [_row(q, each) for q in view.questions for each in read[name, q.question.id]]


def _row(question: QuestionView, wording: Wording) -> _Analysed:
    """A plain wrong value is not listed: it says no more than the bar does."""
    slips = [(slip.count, slip.label) for slip in wording.slips if slip.code != "wrong_value"]
    return _Analysed(replace(question, ask=wording.ask), wording.statistics, slips[:_SLIPS_SHOWN])


def _render(template: str, lang: Lang, **context: object) -> Markup:
    return Markup(_environment(lang).get_template(template).render(context))


@cache
def _environment(lang: Lang) -> jinja2.Environment:
    loader = jinja2.FileSystemLoader([TEMPLATES / "reports", TEMPLATES / "sheets"])
    environment = environment_for(Dialect(escape, to_html, {}, {}), lang, loader)
    environment.auto_reload = False
    environment.globals |= {"lang": lang, **for_templates(lambda: lang)}
    return environment
