import re

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from accounts.models import Role
from assessments.models import Application
from jobs.models import Mail
from tests.web.conftest import signed_in, staff
from tests.web.test_forms import post


def test_the_queue_and_review_pages_make_as_many_queries_with_10_000_applications(checked, draft, council, applicant):
    engineer = staff(council)
    client = signed_in(engineer)

    def queries():
        with CaptureQueriesContext(connection) as made:
            assert [client.get(address).status_code for address in ("/applications/", draft.get_absolute_url())] == [
                200,
                200,
            ]
        return len(made)

    queries()
    few = queries()
    fields = {
        "council": council,
        "applicant": applicant,
        "assignee": engineer,
        "lodged_at": timezone.now(),
        "due_on": council.today(),
    }
    Application.objects.bulk_create(Application(title=f"Other {n}", status="lodged", **fields) for n in range(10_000))
    assert queries() == few <= 25


def test_the_queue_filters_and_keeps_text_as_text(checked, draft, council):
    Application.objects.update(title="=1+1")
    client = signed_in(staff(council))
    found = [
        len(client.get(f"/applications/?{query}").context["rows"])
        for query in (f"search={draft.reference}", "assigned=me", "status=open", "search=none")
    ]
    assert found == [1, 0, 1, 0]
    assert "'=1+1" in client.get("/applications.csv").getvalue().decode()


def test_the_manager_sees_the_clauses_most_often_failed(checked, council):
    assert "Verge width" in signed_in(staff(council, Role.MANAGER)).get("/councils/test/figures/").text


def test_an_administrator_appoints_staff_and_changes_the_periods(checked, draft, council):
    client = signed_in(staff(council, Role.ADMINISTRATOR))
    client.post("/councils/test/staff/", {"email": "New@example.org", "role": "delegate"})
    assert council.memberships.get(role="delegate").user.email == "new@example.org"
    client.post("/councils/test/settings/", {"to_decide": 5, "remind_before": 1, "library": "One.\nTwo."})
    draft.refresh_from_db()
    assert ((draft.due_on - council.today()).days, council.library.count()) == (5, 2)


def test_someone_who_registers_signs_in_only_after_verifying(client):
    client.post("/accounts/signup/", {"email": "new@example.org", "password1": "a long password"})
    assert client.get("/applications/").status_code == 302
    client.post(re.search(r"/accounts/confirm-email/\S+", Mail.objects.get().body)[0])
    assert client.get("/applications/").status_code == 200


def test_streets_can_be_entered_with_no_file(council, applicant):

    signed_in(applicant).post("/applications/new/", {"council": council.pk, "title": "Typed", "kind": "streets"})
    draft = Application.objects.get()
    plan = "60; arc 40 radius 25 left; spiral 20 from 25 left"
    post(
        applicant,
        draft,
        "geometry",
        name__0="Main",
        length__0="400",
        name__1="Side",
        plan__1=plan,
        profile__1="0 10; 60 14 30; 120 12",
    )
    post(applicant, draft, "meetings", major__0="Main", minor__0="Side", chainage__0="0", side__0="left", angle__0="90")
    post(applicant, draft, "listed-lots", name__0="1", street__0="Side")
    before = draft.draft
    post(applicant, draft, "geometry")
    assert draft.draft == before
    assert before["streets"][1]["plan"]["elements"][2] == {"spiral": 20, "radii": [25, None], "turn": "left"}
    assert (before["intersections"][0]["chainage"], before["lots"]) == (0, [{"name": "1", "street": "Side"}])
