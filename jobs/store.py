"""The file store, whose faults are told apart from those of the files in it."""

import logging
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO, cast

from django.core.files import File
from django.core.files.storage import default_storage

from jobs.errors import Unavailable

logger = logging.getLogger(__name__)


@contextmanager
def _reached() -> Iterator[None]:
    from botocore.exceptions import BotoCoreError, ClientError

    try:
        yield
    except (OSError, BotoCoreError, ClientError):
        logger.exception("The file store failed.")
        raise Unavailable("The file store could not be reached. Nothing has been lost, so try again shortly.") from None


def put(folder: str, content: "File[Any]") -> str:
    """The name that it is stored under, which holds nothing that a user typed."""
    return put_as(f"{folder}/{uuid.uuid4().hex}", content)


def put_as(name: str, content: "File[Any]") -> str:
    with _reached():
        return default_storage.save(name, content)


def opened(name: str | None) -> BinaryIO:
    with _reached():
        stream = default_storage.open(name or "")
        stream.seek(0)  # A remote file is fetched at its first use.
        return cast(BinaryIO, stream)


def discard(name: str | None) -> None:
    """A file that cannot be removed is only wasted space."""
    with suppress(Unavailable), _reached():
        if name:
            default_storage.delete(name)


@contextmanager
def lent(content: "File[Any]") -> Iterator[str]:
    """Stored for as long as a worker needs it."""
    name = put("lent", content)
    try:
        yield name
    finally:
        discard(name)
