"""Adding the tool to an application."""

from flask import Flask

from ..grading.marks import marks_changed
from .queue import queue_marks
from .views import entry, handshake, marks, registration


def init_lti(app: Flask) -> None:
    for module in (handshake, entry, registration, marks):
        app.register_blueprint(module.blueprint, url_prefix="/lti")
    marks_changed.connect(queue_marks)
