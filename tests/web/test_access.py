import pytest
from django.urls import reverse

from accounts.models import Council, Role, User
from accounts.samples import PASSWORD, sample_council
from assessments import services
from assessments.urls import urlpatterns
from tests.web.conftest import signed_in, staff, upload

READERS, OWNER, SIGNED_IN, ANYONE = (
    {"applicant", "engineer"},
    {"applicant"},
    {"applicant", "engineer", "other applicant", "other engineer", "administrator"},
    None,
)
ROUTES = {
    "applications": SIGNED_IN,
    "start_application": SIGNED_IN,
    "application": READERS,
    "design": OWNER,
    "describe": OWNER,
    "design_file": READERS,
    "revision": READERS,
    "compliant": READERS,
    "compare": READERS,
    "claims": {"engineer"},
    "preview_paths": OWNER,
    "schedule": OWNER,
    "export": READERS,
    "progress": READERS,
    "report": READERS,
    "retry": READERS,
    "proposal_schema": ANYONE,
}


def test_every_route_admits_only_those_it_should(reported, draft, council, applicant):
    assert {pattern.name for pattern in urlpatterns} == set(ROUTES)
    users = {
        "stranger": None,
        "applicant": applicant,
        "engineer": staff(council),
        "administrator": staff(council, Role.ADMINISTRATOR),
        "other applicant": User.objects.create_user("other@example.org"),
        "other engineer": staff(Council.objects.create(name="Other", slug="other")),
    }
    values = {"pk": draft.pk, "number": 1, "slug": "streets", "suffix": "csv", "file": draft.design_files.get().pk}
    for pattern in urlpatterns:
        address = reverse(pattern.name, kwargs={name: values[name] for name in pattern.pattern.converters})
        admitted = set()
        for who, user in users.items():
            response = getattr(signed_in(user), "post" if pattern.name in ("retry", "preview_paths") else "get")(
                address
            )
            if response.status_code < 400 and "/accounts/login/" not in response.get("Location", ""):
                admitted.add(who)
        assert admitted == (ROUTES[pattern.name] or set(users)), pattern.name


def test_a_council_sees_nothing_of_a_draft(draft, council):
    engineer = signed_in(staff(council))
    assert engineer.get(draft.get_absolute_url()).status_code == 404
    assert "Test Rise" not in engineer.get("/applications/").text


def test_a_council_cannot_fetch_a_file_that_has_not_been_submitted(checked, draft, council, applicant):
    services.change_files(
        applicant, draft, upload("later.yaml", b"streets: [{name: Private}]"), ["design.json"], confirmed=True
    )
    address = reverse("design_file", args=[draft.pk, draft.design_files.first().pk])
    assert signed_in(staff(council)).get(address).status_code == 404


def test_signing_in_ignores_the_case_of_the_address(client, applicant):
    assert (
        client.post(
            "/accounts/login/", {"username": "Applicant@Example.org", "password": "a long password"}
        ).status_code
        == 302
    )


@pytest.mark.parametrize("demo", [True, False])
def test_sample_accounts_work_only_in_the_demo(client, settings, demo):
    settings.KERBLINE_DEMO = demo
    sample_council()
    assert client.login(username="engineer@example.org", password=PASSWORD) is demo


def test_a_superuser_can_open_the_pages_that_set_up_a_council():
    client = signed_in(User.objects.create_superuser("installer@example.org"))
    for model in ("accounts/council", "accounts/user", "standards/adoption"):
        assert client.get(f"/admin/{model}/add/").status_code == 200
