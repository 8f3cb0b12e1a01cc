"""Mail is a job too, so a server that is down delays it and loses none."""

from collections.abc import Iterable

from django.conf import settings
from django.core.mail import EmailMessage

from jobs import lifecycle
from jobs.errors import Unavailable
from jobs.models import Mail


def send(addresses: Iterable[str], subject: str, body: str) -> None:
    for address in sorted(set(addresses)):
        lifecycle.dispatch(Mail.objects.create(to=address, subject=" ".join(subject.split()), body=body))


def deliver(mail: Mail) -> None:
    """If a worker dies just after sending, the copy that follows has the same Message-ID."""
    domain = settings.DEFAULT_FROM_EMAIL.rpartition("@")[2].strip("> ")
    headers = {"Message-ID": f"<{mail.pk}.{mail.queued_at:%Y%m%d%H%M%S%f}@{domain}>"}
    try:
        EmailMessage(mail.subject, mail.body, to=[mail.to], headers=headers).send()
    except OSError as error:
        raise Unavailable(f"The mail server did not take it: {error}") from None
    lifecycle.finish(mail, body="")
