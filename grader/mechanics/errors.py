"""What goes wrong with a model."""

from grader.errors import GraderError

Field = tuple[str | int, ...]


class ModelError(GraderError):
    """The model named `model` can't be used. `field` is the path to the fault within it."""

    def __init__(self, model: str, message: str, field: Field = ()) -> None:
        super().__init__(f"Model '{model}': {message}")
        self.model = model
        self.field = field
