import pytest
from django.db import transaction
from django.urls import URLPattern, get_resolver, reverse

from accounts.models import Council, Role, User
from accounts.samples import PASSWORD, sample_council
from assessments import services, tasks
from assessments.forms.steps import STEPS
from assessments.models import Report
from assessments.workflow import applying, deciding
from assessments.workflow.case import Case
from tests.web.conftest import lodge, signed_in, staff, upload, variation

OWNERS, ENGINEERS = {"applicant", "colleague"}, {"engineer", "delegate"}
STAFF = ENGINEERS | {"manager"}
READERS = OWNERS | STAFF
SIGNED_IN = READERS | {"administrator", "other applicant", "other engineer"}
ANYONE = SIGNED_IN | {"stranger"}
STEP_TAKERS = {
    **dict.fromkeys(("declare", "invite", "uninvite", "withdraw"), OWNERS),
    **dict.fromkeys(("assign", "note"), STAFF),
    **dict.fromkeys(("extension", "confirm", "return", "rule", "conditions", "request", "recommend"), ENGINEERS),
    **dict.fromkeys(("send-back", "decision"), frozenset({"delegate"})),
}
ROUTES = {
    **dict.fromkeys(
        (
            "proposal_schema",
            "verify",
            "api-schema",
            "api-standards",
            "api-standard",
            "api-standard-export",
            "api-standard-diff",
            "api-document",
        ),
        ANYONE,
    ),
    **dict.fromkeys(
        (
            "applications",
            "applications_csv",
            "start_application",
            "api-councils",
            "api-check",
            "api-application-list",
            "api-application-csv",
            "home",
            "account",
        ),
        SIGNED_IN,
    ),
    **dict.fromkeys(
        (
            "application",
            "design_file",
            "revision",
            "compliant",
            "compare",
            "progress",
            "report",
            "retry",
            "export",
            "changes",
            "overview",
            "notice",
            "archive",
            "drawings",
            "letter",
        ),
        READERS,
    ),
    **dict.fromkeys(
        (
            "design",
            "describe",
            "preview_paths",
            "schedule",
            "details",
            "documents",
            "justify",
            "check",
            "lodge",
            "step",
        ),
        OWNERS,
    ),
    **{
        f"api-application-{name}": READERS
        for name in (
            "detail",
            "findings",
            "timeline",
            "report",
            "export",
            "notice",
            "archive",
            "letter",
            "file",
            "retry",
            "changes",
            "comparison",
        )
    },
    **{f"api-application-{name}": OWNERS for name in ("files", "check", "lodge", "respond", "schedule")},
    **{f"api-application-{name}": takers for name, takers in STEP_TAKERS.items()},
    "api-application-claims": ENGINEERS,
    "claims": ENGINEERS,
    "rulings": STAFF,
    "reassess": STAFF,
    "api-application-reassess": STAFF,
    "operations": set(),
    **dict.fromkeys(("standards", "compare_editions", "edition", "edition_tables"), ANYONE),
    **dict.fromkeys(
        (
            "council_standards",
            "api-council_drafts",
            "api-council_adoptions",
            "edition_file",
            "impact",
            "draft",
            "draft_table",
            "draft_new_clause",
            "draft_clause",
            "api-draft",
            *("draft_details", "draft_table_columns", "api-draft-export", "api-draft-diff", "api-draft-impact"),
            *(f"api-council_{name}" for name in ("staff", "member", "settings", "logo", "imports", "adoption")),
            "api-draft-publish",
        ),
        frozenset({"administrator"}),
    ),
    "council_figures": {"manager"},
    "api-council_figures": {"manager"},
    "council_staff": {"administrator"},
    "council_settings": {"administrator"},
}


@pytest.fixture
def clients(checked, draft, council, applicant):
    """On an application that has two revisions and has been decided."""
    users = {role.value: staff(council, role) for role in Role} | {
        "stranger": None,
        "applicant": applicant,
        "colleague": User.objects.create_user("colleague@example.org"),
        "other applicant": User.objects.create_user("other@example.org"),
        "other engineer": staff(Council.objects.create(name="Other", slug="other"), Role.DELEGATE),
    }
    applying.invite(applicant, draft, "Colleague@example.org")
    services.rename(applicant, draft, "Renamed", "")
    tasks.check_revision(lodge(applicant, draft).pk)
    deciding.confirm(users["engineer"], draft)
    deciding.request_information(users["engineer"], draft, ["Why?"])
    applying.respond(applicant, draft, ["Because."])
    deciding.rule(users["engineer"], draft, [f.fingerprint for f in Case(draft).findings], "accept", "Fine.")
    deciding.recommend(users["engineer"], draft, "approved", "Fine.", 2)
    deciding.decide(users["delegate"], draft, "approved", "Fine.", 2)
    for report in Report.objects.filter(assessment=draft.latest_assessment()):
        tasks.draw_report(report.pk)
    return {who: signed_in(user) for who, user in users.items()}


def own_routes(resolver):
    """Every route but those of allauth and of Django's admin."""
    for entry in resolver.url_patterns:
        if isinstance(entry, URLPattern):
            yield from [entry] * (entry.name != "account_login")
        elif entry.namespace != "admin" and not getattr(entry.urlconf_name, "__name__", "").startswith("allauth"):
            yield from own_routes(entry)


def admitted(clients, address):
    def admits(client):
        with transaction.atomic():
            responses = (send(address) for send in (client.get, client.post, client.delete))
            response = next(each for each in responses if each.status_code != 405)
            transaction.set_rollback(True)
        closed = "cannot be changed while" in getattr(response, "text", "")
        return closed or (
            response.status_code not in (401, 403, 404) and "/accounts/login/" not in response.get("Location", "")
        )

    return {who for who, client in clients.items() if admits(client)}


def test_every_route_admits_only_those_it_should(clients, draft, council):
    edition = variation(User.objects.get(memberships__role="administrator"), council)
    patterns = list(own_routes(get_resolver()))
    assert {pattern.name for pattern in patterns} == set(ROUTES)
    values = {
        "pk": draft.pk,
        "number": 2,
        "slug": "streets",
        "suffix": "csv",
        "name": "declare",
        "file": draft.design_files.get().pk,
    }
    for pattern in patterns:
        given = values | (
            {"slug": "test"}
            if "council_" in pattern.name
            else {"name": "swan-d1"}
            if "standard" in pattern.name
            else {}
        )
        given |= {"other": "swan-d1", "key": "grades" if "table" in pattern.name else "max_grade"}
        if "draft" in pattern.name or pattern.name in ("impact", "edition_file"):
            given |= {"pk": edition.pk, "suffix": "yaml"}
        if pattern.name in ("edition", "edition_tables"):
            given |= {"code": "swan-d1", "name": "2008"}
        given |= {
            "letter": {"number": 1},
            "api-application-letter": {"number": 1},
            "api-document": {"sha256": Report.objects.get(kind="notice").sha256},
            "api-council_member": {"pk": council.memberships.get(role="manager").pk},
            "api-council_adoption": {"pk": council.adoptions.get().pk},
        }.get(pattern.name, {})
        address = reverse(pattern.name, kwargs={name: given[name] for name in pattern.pattern.regex.groupindex})
        assert admitted(clients, address) == ROUTES[pattern.name], pattern.name
    for name in STEPS.keys() - {"rule"}:
        assert admitted(clients, reverse("step", args=[draft.pk, name])) == STEP_TAKERS[name], name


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
        client.post("/accounts/login/", {"login": "Applicant@Example.org", "password": "a long password"}).status_code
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
