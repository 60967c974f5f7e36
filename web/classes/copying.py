"""A TD set again, for another class or another year. Nothing here commits."""

from dataclasses import replace

from sqlalchemy import inspect

from ..accounts.rights import check_changeable
from ..answering.copies import store_td, td_of_assignment
from ..db.models import Assignment, Classroom, Instant, new_key
from ..db.session import db

# The last two are not a teacher's choice: a new TD follows today's rules.
_NOT_COPIED = ("id", "classroom_id", "td", "counts_drafts", "keeps_best")


def copy_as_draft(assignment: Assignment, classroom: Classroom) -> Assignment:
    """A draft in that class, with a new secret seed, no dates, and every other setting."""
    check_changeable(classroom)
    settings = {
        name: getattr(assignment, name)
        for name, column in inspect(Assignment).columns.items()
        if name not in _NOT_COPIED and not isinstance(column.type, Instant)
    }
    draft = Assignment(classroom=classroom, **settings)
    td = replace(td_of_assignment(assignment), school=classroom.school, class_name=classroom.name)
    store_td(draft, replace(td, seed=new_key(), date=""))
    db().add(draft)
    db().flush()
    return draft
