import io
import json

import pytest
from lxml import etree, html
from pypdf import PdfReader

from assessments import services, tasks
from assessments.drawings import Drawings
from assessments.reports import content_of, render_pdf
from assessments.review import Review
from engineering.proposal import parse_proposal
from tests.designs import findings, off_main_road, street
from tests.web.conftest import DESIGN, lodge, signed_in, upload

HOSTILE = '<img src="x">&amp; {{ 7|add:7 }} </text>'


def text_of(document):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(document)).pages).split())


def test_the_report_sets_out_every_shortfall_and_names_what_it_was_checked_against(reported, checked):
    text = text_of(reported.file.read())
    shortfalls = [finding for finding in checked.results() if finding.outcome in ("fails", "departure")]
    assert shortfalls
    assert all(finding.remedy in text for finding in shortfalls)
    assert all(digest in text for digest in (*checked.edition_hashes.values(), checked.revision.content_hash))


def test_markup_in_names_stays_text_on_the_page_in_the_plan_and_in_the_pdf(applicant, council):
    design = json.dumps(DESIGN).replace("Side Street", json.dumps(HOSTILE)[1:-1])
    application = services.start_application(applicant, council, HOSTILE, HOSTILE, upload("<b>.json", design.encode()))
    assessment = lodge(applicant, application)
    tasks.check_revision(assessment.pk)
    assessment.refresh_from_db()
    for address in (
        "/applications/",
        application.get_absolute_url(),
        f"/applications/{application.pk}/describe/streets/",
    ):
        page = html.fromstring(signed_in(applicant).get(address).text)
        assert page.xpath("//main//img | //main//b") == []
        assert HOSTILE in page.text_content()
    assert HOSTILE[:20] in "".join(etree.fromstring(Drawings(assessment.proposal).plan).itertext())
    assert HOSTILE in text_of(render_pdf(content_of(assessment)))


@pytest.mark.parametrize(
    ("outcomes", "verdict"),
    [
        ({"complies"}, "Every automatic check complies"),
        ({"complies", "needs_information"}, "cannot be fully checked"),
        ({"complies", "fails"}, "does not comply"),
        (set(), "Nothing in this proposal could be checked"),
    ],
)
def test_the_verdict_says_complies_only_when_everything_was_checked_and_passed(outcomes, verdict):
    data = off_main_road(street(verge_width=2, crossfall=3))
    assert verdict in Review(parse_proposal(data), [f for f in findings(data) if f.outcome in outcomes]).verdict
