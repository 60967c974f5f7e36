"""A browser without a screen: it keeps cookies, follows redirects and submits forms."""

from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

import requests


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        self.response, self.status, self.url = response, response.status_code, response.url
        self.path, self.html = urlsplit(response.url).path, response.text
        self.forms, self.rows, self.by_id, self.text = [], [], {}, ""
        self._id = self._button = self._cell = None
        assert self.status != 500, self.url
        self.feed(self.html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self._id = given.get("id")
        if tag == "form":
            action = urljoin(self.url, given.get("action", ""))
            self.forms.append({"action": action, "fields": {}, "buttons": []})
        elif tag == "input" and "name" in given and self.forms:
            if given.get("type") != "checkbox" or "checked" in given:
                self.forms[-1]["fields"][given["name"]] = given.get("value", "on")
        elif tag == "tr":
            self.rows.append([])
        elif tag in ("th", "td"):
            self._cell = len(self.text)
        elif tag == "button":
            self._button = {**given, "text": ""}
            self.forms[-1]["buttons"].append(self._button)

    def handle_endtag(self, tag):
        self._id = None
        if tag == "button":
            self._button = None
        elif tag in ("th", "td"):
            self.rows[-1].append(self.text[self._cell :].strip().partition("\n")[0])

    def handle_data(self, data):
        self.text += data
        if self._id:
            self.by_id[self._id] = data
        if self._button:
            self._button["text"] += data

    @property
    def reason(self):
        """Why a launch was refused."""
        return self.by_id.get("reason")


class Surfer:
    def __init__(self):
        self.session = requests.Session()
        self.session.trust_env = False
        self.session.headers.update({"Accept-Language": "en", "Connection": "close"})

    def get(self, url):
        return Page(self.session.get(url, timeout=30))

    def post(self, url, fields, **options):
        return Page(self.session.post(url, fields, timeout=30, **options))

    def send(self, url, fields=()):
        """Post with the session's CSRF token, whatever the pages offer."""
        token = self.get(urljoin(url, "/login")).forms[-1]["fields"]["csrf_token"]
        return self.post(url, {"csrf_token": token, **dict(fields)})

    def submit(self, page, **changes):
        """What the script of an LMS's page does."""
        form = page.forms[-1]
        return self.post(form["action"], form["fields"] | changes)

    def press(self, page, label, **typed):
        form, button = next(
            (form, button)
            for form in page.forms
            for button in form["buttons"]
            if label in button["text"]
        )
        pressed = {button["name"]: button["value"]} if "name" in button else {}
        return self.post(form["action"], form["fields"] | typed | pressed)

    def authenticate(self, lms, user, activity=None, **more):
        """The LMS's page that is about to post its token."""
        return self.submit(self.get(lms.start_url(user, activity, **more)))

    def launch(self, lms, user, activity=None, **more):
        return self.submit(self.authenticate(lms, user, activity, **more))
