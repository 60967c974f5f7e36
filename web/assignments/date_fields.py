"""The dates that the settings form gives: the TD's own, and those of its groups."""

from datetime import datetime

from flask import request

from grader.errors import GraderError
from grader.language import Text, t

from ..answering.dates import dates_by_group
from ..answering.deadlines import reschedule
from ..classes.students import groups_of, no_such_group
from ..clock import read_instant, read_zone
from ..db.models import Assignment, GroupDates
from ..db.session import db
from ..http.filters import local_input


def set_dates(assignment: Assignment) -> None:
    """A group that the form does not mention keeps its dates. Lock the TD first."""
    zone, before = read_zone(request.form["timezone"]), _closings(assignment)
    _read(assignment, assignment, zone, "", (t("Opens"), t("Closes")))
    dated = dates_by_group(assignment)
    known = {*groups_of(assignment.classroom), *dated}
    for name in (key.partition(":")[2] for key in request.form if key.startswith("closes_at:")):
        row = dated.get(name) or GroupDates(assignment_id=assignment.id, group_name=name)
        _read(assignment, row, zone, f":{name}", group_labels(name))
        if not (row.opens_at or row.closes_at):
            if name in dated:
                db().delete(row)
        elif name in known:
            db().add(row)
        else:
            raise no_such_group(name)
    assignment.timezone = zone
    if _closings(assignment) != before:  # a new closing time is how a TD is opened again
        assignment.stopped_at = None
    reschedule(assignment)
    if assignment.stopped_at is None:
        _check_order(assignment)


def group_labels(name: str) -> tuple[Text, Text]:
    """The names of a group's two fields."""
    return t("Opens for {group}", group=name), t("Closes for {group}", group=name)


def _read(
    assignment: Assignment,
    row: Assignment | GroupDates,
    zone: str,
    suffix: str,
    labels: tuple[Text, Text],
) -> None:
    def instant(name: str, label: Text, former: datetime | None) -> datetime | None:
        typed = request.form.get(name + suffix, "")
        is_same = zone == assignment.timezone and typed == local_input(former, zone)
        return former if is_same else read_instant(typed, zone, label)  # the field drops seconds

    row.opens_at = instant("opens_at", labels[0], row.opens_at)
    row.closes_at = instant("closes_at", labels[1], row.closes_at)


def _closings(assignment: Assignment) -> dict[str | None, datetime | None]:
    groups = dates_by_group(assignment).items()
    return {None: assignment.closes_at} | {name: g.closes_at for name, g in groups if g.closes_at}


def _check_order(assignment: Assignment) -> None:
    for name, group in dates_by_group(assignment).items():
        opens = group.opens_at or assignment.opens_at
        closes = group.closes_at or assignment.closes_at
        if opens and closes and closes <= opens:
            message = t("For the group {group}, the TD must close after it opens.", group=name)
            raise GraderError(message)
