import io
import zipfile

import pytest
from django.core.exceptions import PermissionDenied
from pypdf import PdfReader

from accounts.models import Council, Role
from assessments import councils, services, tasks
from assessments.models import Event, Report, Status
from assessments.samples import load_samples
from assessments.workflow import applying, deciding
from assessments.workflow.case import Case, Changes
from assessments.workflow.states import OutOfTurn
from engineering.errors import InputError
from jobs.models import Mail
from jobs.tasks import send_message
from tests.web.conftest import lodge, signed_in, staff, upload
from tests.web.test_forms import post

SECRET = "Between ourselves"


@pytest.fixture
def engineer(council):
    return staff(council)


@pytest.fixture
def delegate(council):
    return staff(council, Role.DELEGATE)


@pytest.fixture
def confirmed(checked, draft, engineer):
    deciding.confirm(engineer, draft)
    return draft


def failures(application):
    return [finding.fingerprint for finding in Case(application).findings if finding.outcome == "fails"]


def revise(applicant, application, **answers):
    post(applicant, application, **answers)
    tasks.check_revision(lodge(applicant, application).pk)


def test_lodging_needs_the_declaration_and_repeating_it_adds_nothing(draft, applicant):
    with pytest.raises(InputError, match="declaration"):
        applying.lodge(applicant, draft)
    assert (draft.status, Event.objects.count()) == ("draft", 0)
    assert lodge(applicant, draft) == lodge(applicant, draft)
    assert (draft.revisions.count(), Event.objects.count()) == (1, 1)


def test_a_private_check_is_the_applicant_s_alone(confirmed, applicant, engineer):
    applying.add_documents(applicant, confirmed, upload("private.txt", b"x"))
    for _ in range(2):
        tasks.check_revision(applying.check_privately(applicant, confirmed).pk)
    file = confirmed.design_files.get(name="private.txt")
    for address in ("revisions/0/", "revisions/0/findings.csv", f"files/{file.pk}/"):
        statuses = [
            signed_in(user).get(f"/applications/{confirmed.pk}/{address}").status_code for user in (applicant, engineer)
        ]
        assert statuses == [200, 404]
    assert confirmed.latest_assessment().revision.number == 1


def test_of_two_steps_from_one_state_only_the_first_is_taken(checked, draft, engineer, applicant):
    stale = type(draft).objects.get(pk=draft.pk)
    applying.withdraw(applicant, draft)
    with pytest.raises(OutOfTurn, match="Withdrawn"):
        deciding.confirm(engineer, stale)


def test_a_ruling_carries_over_only_while_its_finding_is_unchanged(confirmed, applicant, engineer):
    deciding.rule(engineer, confirmed, failures(confirmed), "accept", "Fine.")
    revise(applicant, confirmed, crossfall__1="3")
    assert list(Case(confirmed).obstacles()) == []
    earlier = confirmed.latest_assessment()
    revise(applicant, confirmed, verge_width__1="2.5")
    assert "Verge width" in next(Case(confirmed).obstacles())
    revise(applicant, confirmed, verge_width__1="4", crossfall__1="1")
    changes = Changes(earlier, confirmed.latest_assessment())
    assert "verge_width" in {f.check for f in changes.findings["Fixed"]}
    assert [f.check for f in changes.findings["New"] if f.outcome == "fails"] == ["min_crossfall"]
    assert ("streets, Side Street, verge width", "2", "4") in changes.answers
    assert not [place for place, _, _ in changes.answers if place.startswith("intersections")]
    assert "2\xa0m, minimum 3\xa0m → 4\xa0m, minimum 3\xa0m" in changes.results.values()


def test_a_request_gathers_the_rulings_and_is_answered_item_by_item(confirmed, applicant, engineer):
    deciding.rule(engineer, confirmed, failures(confirmed), "ask", "Why?")
    deciding.request_information(engineer, confirmed, ["Send the survey."])
    with pytest.raises(OutOfTurn):
        deciding.recommend(engineer, confirmed, "refused", "No.", 1)
    with pytest.raises(InputError, match="each of the request's 2 items"):
        applying.respond(applicant, confirmed, ["Only one."])
    post(applicant, confirmed, verge_width__1="4")
    applying.declare(applicant, confirmed, "Certifying engineer", "RPEQ 00000", declared=True)
    applying.respond(applicant, confirmed, ["Widened.", "Attached."])
    assert (confirmed.status, confirmed.latest_assessment().revision.number) == ("under_assessment", 2)


@pytest.mark.parametrize(
    ("kind", "outcome", "problem"),
    [
        (None, "refused", "needs a ruling"),
        ("ask", "approved", "needs a ruling"),
        ("reject", "approved", "stand rejected: Verge width"),
        ("condition", "approved", "approve it with them"),
        ("accept", "approved_with_conditions", "no conditions"),
    ],
)
def test_a_recommendation_must_follow_from_the_rulings(confirmed, engineer, kind, outcome, problem):
    if kind:
        deciding.rule(engineer, confirmed, failures(confirmed), kind, "Because.", "Do this." * (kind == "condition"))
    with pytest.raises(InputError, match=problem):
        deciding.recommend(engineer, confirmed, outcome, "Because.", 1)


@pytest.mark.parametrize("alone", [True, False])
def test_one_person_decides_alone_only_where_the_council_allows(confirmed, council, engineer, delegate, alone):
    council.one_person_decides = alone
    council.save()
    deciding.rule(delegate, confirmed, failures(confirmed), "accept", "Fine.")
    deciding.recommend(delegate, confirmed, "approved", "Fine.", 1)
    with pytest.raises(PermissionDenied):
        deciding.decide(engineer, confirmed, "approved", "Fine.", 1)
    if alone:
        deciding.decide(delegate, confirmed, "approved", "Fine.", 1)
    else:
        with pytest.raises(InputError, match="second engineer"):
            deciding.decide(delegate, confirmed, "approved", "Fine.", 1)
    assert confirmed.decided is alone


def test_a_decision_freezes_the_record_and_leaks_no_note(confirmed, applicant, engineer, delegate):
    deciding.note(engineer, confirmed, SECRET)
    deciding.set_conditions(engineer, confirmed, ["From the library."])
    deciding.rule(engineer, confirmed, failures(confirmed), "condition", "It is short.", "From a ruling.")
    deciding.recommend(engineer, confirmed, "approved_with_conditions", SECRET, 1)
    deciding.decide(delegate, confirmed, "approved_with_conditions", "It is acceptable.", 1)
    for report in Report.objects.all():
        tasks.draw_report(report.pk)
    for change in (
        lambda: applying.withdraw(applicant, confirmed),
        lambda: deciding.note(engineer, confirmed, "Late."),
    ):
        with pytest.raises(OutOfTurn):
            change()
    client, base = signed_in(applicant), f"/applications/{confirmed.pk}/"
    bundle = zipfile.ZipFile(io.BytesIO(client.get(f"{base}case.zip").getvalue()))
    pdfs = {
        n: " ".join(p.extract_text() for p in PdfReader(bundle.open(n)).pages)
        for n in bundle.namelist()
        if n.endswith(".pdf")
    }
    notice, report = (next(text for name, text in pdfs.items() if kind in name) for kind in ("notice", "decided"))
    assert notice.index("From the library.") < notice.index("From a ruling.")
    assert "It is short." in report
    seen = [
        client.get(address).text
        for address in (
            base,
            f"{base}overview/",
            f"/api/v1{base}",
            f"/api/v1{base}timeline/",
            f"/api/v1{base}findings/",
        )
    ]
    seen += [
        *pdfs.values(),
        bundle.read("timeline.csv").decode(),
        *Mail.objects.filter(to=applicant.email).values_list("body", flat=True),
    ]
    assert not [text for text in seen if SECRET in text]
    assert SECRET in signed_in(engineer).get(f"{base}overview/").text


def test_the_audit_trail_cannot_be_changed(confirmed):
    event = Event.objects.first()
    for change in (event.save, event.delete, Event.objects.all().delete, lambda: Event.objects.update(title="")):
        with pytest.raises(TypeError):
            change()


def test_each_side_is_mailed_and_a_title_stays_in_its_header(engineer, confirmed, applicant, mailoutbox):
    for mail in Mail.objects.all():
        send_message(mail.pk)
        send_message(mail.pk)
    told = [(message.to[0], message.subject.rpartition(": ")[2]) for message in mailoutbox]
    assert sorted(told) == [(applicant.email, "confirmed"), (applicant.email, "lodged"), (engineer.email, "lodged")]


def test_an_engineer_is_only_an_applicant_on_their_own_application(checked, draft, applicant, engineer):
    engineer.memberships.get().council.memberships.create(user=applicant, role="manager")
    applying.invite(applicant, draft, engineer.email)
    with pytest.raises(PermissionDenied):
        deciding.confirm(engineer, draft)


def test_the_demo_has_an_application_in_every_state(applicant):
    load_samples()
    assert set(applicant.applications.values_list("status", flat=True)) == set(Status.values)


def test_the_site_cannot_change_under_the_council(confirmed, applicant):
    services.rename(applicant, confirmed, "Renamed", confirmed.address)
    with pytest.raises(InputError, match="site cannot be changed"):
        services.rename(applicant, confirmed, "Renamed", "99 Other Road")


def test_an_invitation_neither_shuts_an_engineer_out_nor_lets_a_colleague_assess(
    confirmed, applicant, engineer, council
):
    with pytest.raises(InputError, match="cannot be a colleague"):
        applying.invite(applicant, confirmed, engineer.email)
    council.memberships.create(user=applicant, role="manager")
    applying.invite(applicant, confirmed, engineer.email)
    with pytest.raises(InputError, match="must stay a colleague"):
        applying.uninvite(engineer, confirmed, engineer.email)


def test_an_invitation_is_mailed_to_two_people_and_only_so_often(draft, applicant):
    for number in range(30):
        applying.invite(applicant, draft, f"colleague-{number}@example.org")
    with pytest.raises(InputError, match="too many invitations"):
        applying.invite(applicant, draft, "another@example.org")
    assert Mail.objects.count() == 60


def test_a_request_waits_for_the_check_that_its_questions_hang_on(confirmed, applicant, engineer):
    deciding.rule(engineer, confirmed, failures(confirmed), "ask", "Why?")
    services.rename(applicant, confirmed, "Renamed", confirmed.address)
    revised = applying.lodge(applicant, confirmed)
    with pytest.raises(OutOfTurn, match="left out"):
        deciding.request_information(engineer, confirmed, ["And the survey."])
    tasks.check_revision(revised.pk)
    deciding.request_information(engineer, confirmed, ["And the survey."])
    assert len(confirmed.requests.get().items) == 2


def test_an_extension_does_not_survive_a_return(checked, draft, applicant, engineer):
    deciding.extend(engineer, draft, 30, "Agreed.")
    deciding.give_back(engineer, draft, "Unsigned.")
    applying.lodge(applicant, draft)
    assert draft.extension == 0


def test_an_applicant_who_is_staff_elsewhere_does_not_learn_the_assignee(confirmed, applicant, engineer):
    Council.objects.create(name="Other", slug="other").memberships.create(user=applicant, role="engineer")
    assert [
        str(engineer) in signed_in(user).get("/applications/").text.partition("<main")[2]
        for user in (engineer, applicant)
    ] == [True, False]
    deciding.assign(engineer, confirmed)
    assert [
        signed_in(user).get("/api/v1/applications/?assigned=nobody").json()["count"] for user in (engineer, applicant)
    ] == [1, 0]


def test_staff_can_be_appointed_by_a_second_address(applicant, council):
    applicant.emailaddress_set.create(email="work@example.org", verified=True)
    assert councils.appoint(council, "Work@example.org", "engineer").user == applicant
