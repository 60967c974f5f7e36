"""Fields for WTForms that are read as the rest of the portal reads: same rules, same words."""

from collections.abc import Callable
from functools import partial
from typing import Any

from wtforms import StringField

from grader.errors import GraderError
from grader.language import Text

from .forms import checked_text

Reader = Callable[[str, Text], object]  # from what was typed and the field's label


class ReadField(StringField):  # type: ignore[misc]
    """A text field whose `data` is what `read` gives. Its error is shown beside it."""

    data: Any

    def __init__(self, label: Text, read: Reader, **options: Any) -> None:
        super().__init__(label, **options)
        self._read = read

    def process_formdata(self, valuelist: list[str]) -> None:
        """Read what was sent. A field that was not sent keeps its value, or is empty."""
        if not valuelist and self.data is not None:
            return
        try:
            self.data = self._read(valuelist[0] if valuelist else "", self.label.text)
        except GraderError as error:
            raise ValueError(str(error.message)) from None


def line_field(label: Text, *, required: bool = False, **options: Any) -> ReadField:
    """A field for a name: at most 200 characters."""
    read = partial(checked_text, limit=200, required=required)
    return ReadField(label, read, render_kw={"maxlength": 200, "required": required}, **options)
