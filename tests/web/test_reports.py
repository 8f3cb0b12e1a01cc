import hashlib
import io
import json
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from lxml import etree, html
from PIL import Image
from pypdf import PdfReader

from accounts.models import Council, Role
from assessments import reports, services, tasks
from assessments.drawings import Drawings
from assessments.models import Report
from assessments.reports import ReportContent, content_of, render_pdf
from assessments.review import Review
from assessments.samples import PROPOSAL, SHOP
from assessments.workflow import applying, deciding
from benchmarks.neighbourhood import neighbourhood
from engineering.assess import assess
from engineering.proposal import parse_proposal
from engineering.readers import read_path
from standards.services import edition_named
from tests.designs import findings, off_main_road, street
from tests.web.conftest import DESIGN, lodge, signed_in, staff, upload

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


def packed(text):
    """Line breaks fall where they will."""
    return "".join(text.split())


def content(data):
    proposal = parse_proposal(data)
    rulebooks = [edition_named(name).rulebook for name in proposal.standards]
    found = assess(proposal, rulebooks)
    return ReportContent("Sample", timezone.now(), found.proposal, found.findings, rulebooks)


HIGHWAY = {
    "standards": ["tmr-part-4a"],
    "streets": [{"name": "Highway", "existing": True}, {"name": "Quarry Road", "existing": True}],
    "intersections": [{"major": "Highway", "minor": "Quarry Road", "speed": 70, "major_grade": 4, "right_turn": "SR"}],
}


@pytest.mark.parametrize(
    "design",
    [
        lambda: read_path(PROPOSAL).proposal.as_data(),
        lambda: read_path(SHOP).proposal.as_data(),
        lambda: HIGHWAY,
        lambda: neighbourhood(1800),
    ],
    ids=["subdivision", "shop", "state road", "1,800 lots"],
)
def test_the_text_read_back_holds_every_finding_that_needs_action(design):
    document = render_pdf(given := content(design()))
    pages = [packed(page.extract_text()) for page in PdfReader(io.BytesIO(document)).pages]
    text, review = "".join(pages), Review(given.proposal, given.findings)
    assert len(pages) <= 60
    assert all(f"Page{number}of{len(pages)}" in page for number, page in enumerate(pages, 1))
    assert all("NOTADECISION" in page for page in pages[1:])
    assert packed(review.verdict) in pages[1]
    assert review.shortfalls
    for finding in (f for group in review.shortfalls + review.judgements for f in group.findings):
        assert all(
            packed(part) in text
            for part in (finding.title, finding.clause, finding.result, finding.working, finding.remedy or "")
        )
    assert all(packed(group.title) in text for group in review.unchecked + review.checklist)
    assert all(packed(group.title) in text for group in review.compliant)


def test_the_report_is_tagged_pdf_a_on_a4_with_true_contents_and_bookmarks():
    reader = PdfReader(io.BytesIO(render_pdf(content(read_path(PROPOSAL).proposal.as_data()))))
    root, claims = reader.trailer["/Root"], reader.xmp_metadata
    assert (claims.pdfaid_part, claims.pdfaid_conformance, bool(root["/MarkInfo"]["/Marked"]), root["/Lang"]) == (
        "3",
        "A",
        True,
        "en-AU",
    )
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in reader.pages} == {(595, 842)}
    marks = {m.title: reader.get_destination_page_number(m) + 1 for m in reader.outline if not isinstance(m, list)}
    contents = packed(reader.pages[0].extract_text()).replace(".", "")
    for title in ("Summary", "Failures and departures", "Streets with exceptions", "What complies", "Record"):
        assert f"{packed(title)}{marks[title]}" in contents
    assert marks["The proposal and key plan"] - marks["Summary"] == 1
    assert marks["Computed figures"] - marks["Streets with exceptions"] == 5
    assert sum("To be confirmed" in page.extract_text() for page in reader.pages) == 2


@pytest.mark.parametrize("name", ["W" * 200, "شارع النخيل 棕榈街 Οδός Ελιάς " * 6], ids=["long", "other scripts"])
def test_awkward_names_stay_inside_the_margins_and_the_summary_on_one_page(name):
    data = json.loads(json.dumps(read_path(PROPOSAL).proposal.as_data()).replace("Banksia Drive", name.strip()))
    given = replace(content(data), title=name, address=name, council=name, lodged=True, hashes=[(name, "0" * 64)])
    reader, lefts = PdfReader(io.BytesIO(render_pdf(given))), []
    marks = {m.title: reader.get_destination_page_number(m) for m in reader.outline if not isinstance(m, list)}
    assert marks["The proposal and key plan"] - marks["Summary"] == 1
    for page in reports.laid_out(given).pages:
        lefts += [
            box.position_x + box.width for box in page._page_box.descendants() if getattr(box, "text", "").strip()
        ]
    assert max(lefts) < (210 - 17) / 25.4 * 96


def test_the_renderer_fetches_nothing(tmp_path, monkeypatch):
    Image.new("RGB", (9, 9)).save(picture := tmp_path / "picture.png")
    monkeypatch.setattr(
        reports, "render_to_string", lambda *_: f'<title>A</title><img src="{picture.as_uri()}" alt="A">'
    )
    assert list(PdfReader(io.BytesIO(render_pdf(content(HIGHWAY)))).pages[0].images) == []


def drawn(kind):
    tasks.draw_report((report := Report.objects.filter(kind=kind).first()).pk)
    report.refresh_from_db()
    return report.file.read()


def confirmed(client, document):
    return client.post("/verify/", {"document": SimpleUploadedFile("held.pdf", document)}).text


def test_the_issued_documents_carry_the_councils_words_and_can_be_confirmed_by_anyone(
    client, draft, applicant, council
):
    engineer, delegate, administrator = (
        staff(council, role) for role in (Role.ENGINEER, Role.DELEGATE, Role.ADMINISTRATOR)
    )
    Image.new("RGBA", (2000, 400), "navy").save(logo := io.BytesIO(), "PNG")
    signed_in(administrator).post(
        "/councils/test/settings/",
        {"to_decide": 35, "remind_before": 3, "logo": SimpleUploadedFile("a.png", logo.getvalue())},
    )
    Council.objects.update(appeal_rights="Appeal within 20 business days.")
    tasks.check_revision(applying.check_privately(applicant, draft).pk)
    private = drawn("advice")
    assert "No council has seen or endorsed it" in text_of(private)
    failure = next(f for f in findings(DESIGN) if f.outcome == "fails")
    applying.justify(applicant, draft, {failure.key: "The services fit."})
    tasks.check_revision(lodge(applicant, draft).pk)
    advice = drawn("advice")
    assert "A later report" not in confirmed(client, advice)

    deciding.confirm(engineer, draft)
    deciding.note(engineer, draft, "An internal doubt.")
    deciding.request_information(engineer, draft, ["Show the <b>drainage</b>."])
    request = drawn("request")
    assert "1 Show the <b>drainage</b>." in text_of(request)
    applying.respond(applicant, draft, ["Attached."])
    failures = [f.fingerprint for f in draft.latest_assessment().results() if f.outcome == "fails"]
    deciding.rule(engineer, draft, failures, "condition", "It is short.", "Widen the verge.")
    deciding.recommend(engineer, draft, "approved_with_conditions", "An internal reason.", 1)
    deciding.decide(delegate, draft, "approved_with_conditions", "It is sound.", 1)
    notice, report = drawn("notice"), drawn("decided")
    assert all(
        part in text_of(notice) for part in ("It is sound.", "Widen the verge.", "Appeal within 20", str(delegate))
    )
    assert all(
        part in text_of(report) for part in ("The services fit.", "It is short.", "Widen the verge.", str(engineer))
    )
    for document in (advice, request, notice, report):
        assert "An internal" not in text_of(document)
        assert [picture.image.size for picture in PdfReader(io.BytesIO(document)).pages[0].images] == [(900, 180)]
        assert "This is the issued document" in confirmed(client, document)
        assert "not a document that was issued" in confirmed(client, document + b"\n")
    assert ("A later report" in confirmed(client, advice), "A later report" in confirmed(client, report)) == (
        True,
        False,
    )
    assert "not a document that was issued" in confirmed(client, private)
    assert client.get(f"/api/v1/documents/{hashlib.sha256(notice).hexdigest()}/").json()["kind"] == "notice"


def test_a_logo_that_is_no_picture_is_refused(council):
    sent = {"to_decide": 35, "remind_before": 3, "logo": SimpleUploadedFile("a.png", b"<svg/>")}
    assert (
        "whole PNG or JPEG" in signed_in(staff(council, Role.ADMINISTRATOR)).post("/councils/test/settings/", sent).text
    )


def test_a_failed_render_is_shown_keeps_the_findings_and_is_drawn_only_once(checked, draft, applicant, monkeypatch):
    client, report = signed_in(applicant), checked.reports.get()
    with monkeypatch.context() as broken:
        broken.setattr(reports, "render_pdf", lambda *_: 1 / 0)
        tasks.draw_report(report.pk)
    page = client.get(draft.get_absolute_url()).text
    assert ("The report could not be drawn" in page, "does not comply" in page) == (True, True)
    copies = set()
    for title in ("First", "Second"):
        services.rename(applicant, draft, title, "")
        client.post(f"/applications/{draft.pk}/revisions/1/retry/")
        tasks.draw_report(report.pk)
        copies.add(client.get(f"/applications/{draft.pk}/revisions/1/report.pdf").getvalue())
    assert ["Test Rise" in text_of(copy) for copy in copies] == [True]
