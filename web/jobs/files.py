"""A job's files. They are in the database, which workers on other machines can reach too."""

from itertools import count
from typing import IO

from sqlalchemy import delete, insert, select

from ..db.session import db
from .models import JobFile

RESULT = 0
_PIECE = 500_000  # bytes in one transaction, so that a student's answer hardly waits


def store_file(job_id: int, file: int, source: IO[bytes]) -> None:
    """Write a file in place of any former one, and commit each piece."""
    db().execute(delete(JobFile).filter_by(job_id=job_id, file=file))
    for piece, data in enumerate(iter(lambda: source.read(_PIECE), b"")):
        db().execute(insert(JobFile).values(job_id=job_id, file=file, piece=piece, data=data))
        db().commit()


def copy_file(job_id: int, file: int, target: IO[bytes]) -> None:
    """Read a file into `target`."""
    pieces = select(JobFile.data).filter_by(job_id=job_id, file=file)
    for piece in count():
        if (data := db().scalar(pieces.filter_by(piece=piece))) is None:
            return
        target.write(data)


def delete_files(job_id: int, first: int = RESULT) -> None:
    """Delete the files from number `first` on, and commit each piece."""
    theirs = select(JobFile.file, JobFile.piece).filter_by(job_id=job_id)
    for file, piece in db().execute(theirs.where(JobFile.file >= first)).all():
        db().execute(delete(JobFile).filter_by(job_id=job_id, file=file, piece=piece))
        db().commit()
