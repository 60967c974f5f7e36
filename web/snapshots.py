"""Rows as read-only models, for the queries that every request of a student makes.

The session's bookkeeping costs as much as marking an answer. A snapshot has a model's columns and
methods, but is in no session: it has no relationship or deferred column, and is never written back.
"""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import inspect

from .db.models import Base


class Snapshot:
    def __init__(self, *models: type[Base]) -> None:
        mappers = [inspect(model) for model in models]
        loaded = [[a for a in mapper.column_attrs if not a.deferred] for mapper in mappers]
        self.columns = [attribute.columns[0] for each in loaded for attribute in each]
        self._plans = [
            (mapper.class_manager.new_instance, [attribute.key for attribute in each])
            for mapper, each in zip(mappers, loaded, strict=True)
        ]

    def of(self, row: Iterable[Any]) -> list[Any]:
        """One of each model, from a row of `columns`."""
        values, found = iter(row), []
        for new, names in self._plans:
            found.append(new())
            vars(found[-1]).update(zip(names, values, strict=False))
        return found
