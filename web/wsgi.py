"""For Gunicorn and other WSGI servers: `gunicorn grader.web.wsgi:app`."""

from .app import create_app
from .jobs.launcher import start_launcher
from .lti.sender import start_sender

app = create_app()
start_sender(app)
start_launcher(app)
