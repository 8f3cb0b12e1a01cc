"""The demo's applications. scripts/draw_sample.py draws the subdivision."""

from datetime import date
from pathlib import Path

from django.conf import settings
from django.core.files.base import ContentFile
from django.db import transaction

from accounts.models import User
from accounts.samples import APPLICANT, sample_council
from assessments import services, tasks
from assessments.designs import Upload
from assessments.models import Application, Assessment, LibraryCondition, Status
from assessments.workflow import applying, deciding
from assessments.workflow.case import Case
from engineering.findings import Outcome
from engineering.readers import read_path
from jobs.errands import in_this_process
from standards.models import Adoption
from standards.services import edition_named

FOLDER = Path(__file__).parent
DESIGN = FOLDER / "banksia-rise.xml"
PROPOSAL = FOLDER / "banksia-rise.yaml"
SHOP = FOLDER / "station-street-shop.yaml"
STATE_ROADS, SITES = "tmr-part-4a", "site-access-parking"
LIBRARY = ("Build the crossover to the council's standard drawing.", "Mark the parking bays before the use starts.")
RULINGS = {
    Status.INFORMATION_REQUESTED: ("ask", "Show how the site will manage with what it has.", ""),
    Status.APPROVED: ("accept", "The shop shares parking and a loading bay with its neighbours.", ""),
    Status.APPROVED_WITH_CONDITIONS: (
        "condition",
        "A shop of this size can manage, within limits.",
        "No vehicle larger than an SRV may serve the site.",
    ),
    Status.REFUSED: ("reject", "The site cannot hold its own parking or deliveries.", ""),
}


def _upload(path: Path) -> Upload:
    return path.name, ContentFile(path.read_bytes())


@transaction.atomic
@in_this_process()
def load_samples() -> None:
    """Once only, so that what a visitor has changed is still there next time."""
    council = sample_council()
    if not council.adoptions.exists():
        for name, optional in ((settings.KERBLINE_STANDARD, False), (STATE_ROADS, True), (SITES, False)):
            edition = edition_named(name)
            Adoption.objects.create(council=council, edition=edition, optional=optional, starts_on=date(2025, 10, 1))
    if Application.objects.filter(council=council).exists():
        return
    LibraryCondition.objects.bulk_create(LibraryCondition(council=council, text=text) for text in LIBRARY)
    applicant = User.objects.get(email=APPLICANT)

    def start(title: str) -> Application:
        return services.start_application(applicant, council, title, "120 Ridge Road, Exampleton", [_upload(DESIGN)])

    start("Banksia Rise, a draft to describe")
    subdivision = start("Banksia Rise")
    services.save_draft(applicant, subdivision, read_path(PROPOSAL).proposal.as_data(), subdivision.draft_version)
    _lodge(applicant, subdivision)
    for number, status in enumerate(status for status in Status if status is not Status.DRAFT):
        title = f"Shop at {48 + 2 * number} Station Street" if number else "Station Street shop"
        shop = services.start_application(
            applicant, council, title, f"{48 + 2 * number} Station Street, Exampleton", [_upload(SHOP)]
        )
        assessment = _lodge(applicant, shop)
        if status is not Status.LODGED:
            tasks.check_revision(assessment.pk)
            _carry(shop, status)


def _lodge(applicant: User, application: Application) -> Assessment:
    applying.declare(applicant, application, "Certifying engineer", "RPEQ 00000", declared=True)
    return applying.lodge(applicant, application)


def _carry(application: Application, status: Status) -> None:
    """Take a lodged application through the steps that lead to a state."""
    engineer, delegate = (User.objects.get(email=f"{role}@example.org") for role in ("engineer", "delegate"))
    if status is Status.WITHDRAWN:
        return applying.withdraw(application.applicant, application, "The site has been sold.")
    if status is Status.RETURNED:
        return deciding.give_back(engineer, application, "The drawings are not signed.")
    deciding.confirm(engineer, application)
    if status is Status.UNDER_ASSESSMENT:
        return None
    failures = [finding for finding in Case(application).findings if finding.outcome is Outcome.FAILS]
    kind, reason, condition = RULINGS.get(status, RULINGS[Status.APPROVED_WITH_CONDITIONS])
    deciding.rule(engineer, application, [finding.fingerprint for finding in failures], kind, reason, condition)
    if status is Status.INFORMATION_REQUESTED:
        return deciding.request_information(engineer, application)
    outcome = Status.APPROVED_WITH_CONDITIONS if status is Status.RECOMMENDED else status
    deciding.recommend(engineer, application, outcome, reason, revision=1)
    return None if status is Status.RECOMMENDED else deciding.decide(delegate, application, outcome, reason, revision=1)
