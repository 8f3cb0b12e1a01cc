"""The demo's applications. scripts/draw_sample.py draws the subdivision."""

from datetime import date
from pathlib import Path

from django.conf import settings
from django.core.files.base import ContentFile
from django.db import transaction

from accounts.models import User
from accounts.samples import APPLICANT, sample_council
from assessments import services
from assessments.designs import Upload
from assessments.models import Application
from engineering.readers import read_path
from standards.models import Adoption
from standards.services import edition_named

FOLDER = Path(__file__).parent
DESIGN = FOLDER / "banksia-rise.xml"
PROPOSAL = FOLDER / "banksia-rise.yaml"
SHOP = FOLDER / "station-street-shop.yaml"
STATE_ROADS, SITES = "tmr-part-4a", "site-access-parking"


def _upload(path: Path) -> Upload:
    return path.name, ContentFile(path.read_bytes())


@transaction.atomic
def load_samples() -> None:
    """Once only, so that what a visitor has changed is still there next time."""
    council = sample_council()
    if not council.adoptions.exists():
        for name, optional in ((settings.KERBLINE_STANDARD, False), (STATE_ROADS, True), (SITES, False)):
            edition = edition_named(name)
            Adoption.objects.create(council=council, edition=edition, optional=optional, starts_on=date(2025, 10, 1))
    if Application.objects.filter(council=council).exists():
        return
    applicant = User.objects.get(email=APPLICANT)

    def start(title: str) -> Application:
        return services.start_application(applicant, council, title, "120 Ridge Road, Exampleton", [_upload(DESIGN)])

    start("Banksia Rise, a draft to describe")
    lodged = start("Banksia Rise")
    services.save_draft(applicant, lodged, read_path(PROPOSAL).proposal.as_data(), lodged.draft_version)
    services.submit(applicant, lodged)
    shop = services.start_application(
        applicant, council, "Station Street shop", "48 Station Street, Exampleton", [_upload(SHOP)]
    )
    services.submit(applicant, shop)
