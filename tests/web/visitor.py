"""A test client that sends CSRF tokens, as a page's forms do."""

import html
import io
import re

from flask.testing import FlaskClient

PASSWORD = "correct horse battery"


class Visitor(FlaskClient):
    def csrf_token(self):
        return re.search(r'name="csrf_token" value="([^"]+)"', self.get("/login").text)[1]

    def send(self, url, fields=(), **options):
        """Post a form."""
        return self.post(url, data={"csrf_token": self.csrf_token(), **dict(fields)}, **options)

    def as_teacher(self, email):
        assert self.send("/login", {"email": email, "password": PASSWORD}).status_code == 303
        return self

    def as_student(self, code):
        assert self.send("/enter", {"code": code}).status_code == 303
        return self


def upload(field, name, content):
    data = content if isinstance(content, bytes) else content.encode()
    return {field: (io.BytesIO(data), name)}


def fields_of(page):
    """The text fields of a page, as a browser would send them back."""
    kinds = 'type="text"|type="hidden"(?= name="shown)'
    found = re.findall(f'<input (?:{kinds}) name="([^"]+)" value="([^"]*)"', page)
    return {name: html.unescape(value) for name, value in found}


def words_of(page):
    """What a reader sees of a page's content, on one line."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page.partition("<main")[2])).split())
