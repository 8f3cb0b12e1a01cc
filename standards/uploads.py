"""An administrator's files, which a worker reads as it does an applicant's."""

from typing import Any

from django.core.files import File

from accounts.limits import spend
from accounts.models import User
from engineering.readers.files import read_stream
from engineering.readers.limits import whole
from jobs import store
from jobs.errands import errand
from standards.services import read_file


def edition_in(user: User, upload: "File[Any]") -> dict[str, Any]:
    spend(user, "uploads")
    with store.lent(upload) as place:
        return dict(_edition(place))


def proposal_in(user: User, upload: "File[Any]") -> dict[str, Any]:
    spend(user, "uploads")
    with store.lent(upload) as place:
        return dict(_proposal(place, upload.name))


@errand
def _edition(place: str) -> dict[str, Any]:
    with store.opened(place) as stream:
        return read_file(whole(stream)).as_data()


@errand
def _proposal(place: str, name: str) -> dict[str, Any]:
    with store.opened(place) as stream:
        return read_stream(stream, name).proposal.as_data()
