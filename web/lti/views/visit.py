"""A verified launch, as the pages that follow it read it."""

from dataclasses import dataclass
from datetime import timedelta

from flask import abort, redirect, session, url_for
from flask.typing import ResponseReturnValue

from grader.language import LANGS

from ...accounts.auth import current_teacher
from ...db.models import Assignment, Teacher
from ...db.session import db
from ...http import way_back
from ...http.security import allow_framing
from .. import links, resets
from ..errors import LaunchError
from ..launches import close_launch, open_launch
from ..messages import LaunchMessage, read_message
from ..models import Account, Course, Launch, Link
from ..platforms import origins_of

EXAMINE_EVERY = timedelta(seconds=15)  # a course that is launched, for signs of a reset


@dataclass(frozen=True)
class Visit:
    """A verified launch, with its course and its activity."""

    launch: Launch
    message: LaunchMessage
    course: Course
    link: Link | None

    @property
    def td(self) -> Assignment | None:
        return self.link.assignment if self.link else None

    @property
    def user(self) -> str:
        return f"{self.launch.platform_id} {self.message.subject}"

    @property
    def account(self) -> Account | None:
        return db().get(Account, (self.launch.platform_id, self.message.subject))

    @property
    def url(self) -> str:
        return url_for("lti_entry.enter", ticket=self.launch.ticket)

    def teacher(self) -> Teacher:
        """The teacher who is signed in, if it is this launch's."""
        teacher, account = current_teacher(), self.account
        return teacher if account and account.teacher_id == teacher.id else abort(404)

    def go_on(self) -> ResponseReturnValue:
        """Commit, and redirect to the launch's next page."""
        db().commit()
        return redirect(self.url, 303)

    def close(self) -> None:
        """End the launch, and commit."""
        way_back.forget(self.url)
        close_launch(self.launch)

    def end_at(self, endpoint: str, assignment_id: int, **more: int) -> ResponseReturnValue:
        """End the launch at a page of a TD."""
        self.close()
        return redirect(url_for(endpoint, assignment_id=assignment_id, **more), 303)  # type: ignore[arg-type]


def open_visit(ticket: str) -> Visit:
    """The launch of this ticket, once its course and its activity are brought up to date."""
    launch = open_launch(ticket)
    message = read_message(launch.claims)
    allow_framing(*sorted({*session.get("framed_by", "").split(), *origins_of(launch.platform)}))
    if message.locale[:2] in LANGS:
        session.setdefault("lang", message.locale[:2])
    course = links.course_of(launch.platform, message)
    resets.note_start(course, message.starts_at)
    activity = None if message.is_deep_linking else links.Activity.launched(message)
    db().commit()
    resets.examine(course, EXAMINE_EVERY, activity)
    link = links.link_of(course, activity) if activity else None
    db().commit()
    return Visit(launch, message, course, link)


def teacher_visit(ticket: str) -> Visit:
    """The same, if it is a teacher's."""
    visit = open_visit(ticket)
    if not visit.message.teaches:
        raise LaunchError("role")
    return visit
