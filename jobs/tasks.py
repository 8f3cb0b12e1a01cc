from celery import shared_task

from jobs import errands, lifecycle, mail
from jobs.models import Errand, Mail


@shared_task(name=Mail.TASK)  # type: ignore[untyped-decorator]
def send_message(pk: int) -> None:
    lifecycle.run(Mail, pk, mail.deliver)


@shared_task(name=Errand.TASK)  # type: ignore[untyped-decorator]
def run_errand(pk: int) -> None:
    lifecycle.run(Errand, pk, errands.carry_out)
