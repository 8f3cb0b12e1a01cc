import pytest
import yaml
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.test import Client

from accounts.models import Role, Token, User
from assessments import tasks
from assessments.models import Assessment, ImpactChunk
from tests.web.conftest import DESIGN, lodge, staff

JSON = "application/json"


def scripted(user):
    return Client(enforce_csrf_checks=True, headers={"Authorization": f"Bearer {Token.issue(user.pk, 'test')}"})


def test_a_script_carries_an_application_to_its_decision(council, applicant):
    own, engineer, delegate = map(scripted, (applicant, staff(council), staff(council, Role.DELEGATE)))
    made = own.post("/api/v1/applications/", {"council": "test", "title": "By script", "proposal": DESIGN}, JSON).json()
    base = f"/api/v1/applications/{made['id']}/"
    assert own.patch(base, {"proposal": DESIGN, "version": made["version"] - 1}, JSON).status_code == 409
    own.post(f"{base}declare/", {"certifier": "Certifier", "registration": "RPEQ 00000", "declared": True}, JSON)
    assert [own.post(f"{base}lodge/").json()["revision"] for _ in range(2)] == [1, 1]
    tasks.check_revision(Assessment.objects.get().pk)
    assert engineer.post(f"{base}confirm/", {}, JSON).json()["status"] == "under_assessment"
    failed = [f["fingerprint"] for f in engineer.get(f"{base}findings/").json()["findings"] if f["outcome"] == "fails"]
    engineer.post(f"{base}rule/", {"findings": failed, "kind": "reject", "reason": "Too narrow."}, JSON)
    assert not any(f["ruling"] for f in own.get(f"{base}findings/").json()["findings"])
    verdict = {"outcome": "refused", "reasons": "Too narrow.", "revision": 1}
    assert delegate.post(f"{base}decision/", verdict, JSON).status_code == 409
    engineer.post(f"{base}recommend/", verdict, JSON)
    assert delegate.post(f"{base}decision/", verdict, JSON).json()["decision"]["outcome"] == "refused"
    assert own.get("/api/v1/applications/?status=refused").json()["count"] == 1


@pytest.mark.parametrize(("extra", "status"), [({}, 200), ({"colour": "red"}, 400), ({"design": "other.xml"}, 400)])
def test_the_stateless_check_stores_nothing(applicant, extra, status):
    response = scripted(applicant).post("/api/v1/check/", DESIGN | {"standards": ["queensland-streets"], **extra}, JSON)
    assert (response.status_code, Assessment.objects.count()) == (status, 0)
    assert response.json()["findings" if status == 200 else "errors"]


def test_a_revoked_token_is_refused(applicant):
    client = scripted(applicant)
    Token.objects.all().delete()
    assert client.get("/api/v1/applications/").status_code == 401


def test_the_schema_is_valid(tmp_path):
    call_command("spectacular", "--validate", "--file", tmp_path / "schema.yaml")
    assert "/api/v1/applications/{id}/decision/" in (tmp_path / "schema.yaml").read_text()


def test_an_administrator_manages_staff_and_settings(council):
    client, base = scripted(staff(council, Role.ADMINISTRATOR)), "/api/v1/councils/test/"
    own, added = client.post(f"{base}staff/", {"email": "New@example.org", "role": "manager"}, JSON).json()["results"]
    figures = scripted(User.objects.get(email="new@example.org"))
    assert figures.get(f"{base}figures/").json()["open"] == 0
    assert [client.delete(f"{base}staff/{member['id']}/").status_code for member in (own, added)] == [400, 204]
    assert figures.get(f"{base}figures/").status_code == 404
    changed = client.patch(f"{base}settings/", {"library": ["Kerb it."]}, JSON).json()
    assert (changed["library"], changed["to_decide"], changed["periods_confirmed"]) == (["Kerb it."], 35, False)
    changed = client.patch(f"{base}settings/", {"to_decide": 30, "to_confirm": None}, JSON).json()
    assert [changed[name] for name in ("library", "to_decide", "to_confirm", "to_request", "periods_confirmed")] == [
        ["Kerb it."],
        30,
        None,
        10,
        True,
    ]
    assert client.patch(f"{base}settings/", {"closed": "Christmas"}, JSON).status_code == 400


def test_a_script_exports_changes_imports_previews_publishes_and_adopts_a_standard(checked, draft, council):
    client, base = scripted(staff(council, Role.ADMINISTRATOR)), "/api/v1/councils/test/"
    edition = yaml.safe_load(client.get("/api/v1/standards/queensland-streets/export/").getvalue())
    next(table for table in edition["tables"] if table["key"] == "grades")["rows"][0]["values"][1] = 2
    sent = {
        "file": SimpleUploadedFile("a.yaml", yaml.safe_dump(edition).encode()),
        "standard": "ours",
        "based_on": "queensland-streets",
    }
    made = client.post(f"{base}imports/", sent).json()
    address = f"/api/v1/drafts/{made['id']}/"
    assert made["differences"] == ["table grades, access_place / access_street, desirable: 12 -> 2"]
    assert client.get(f"{address}diff/queensland-streets/").json()["differences"] == made["differences"]
    assert client.post(f"{address}impact/").json()["pending"]
    tasks.preview_impact(ImpactChunk.objects.get().pk)
    assert [change["now"] for change in client.get(f"{address}impact/").json()["changes"]] == ["departure"]
    assert client.delete(f"{address}?version=7").status_code == 409
    client.post(f"{address}publish/", {"version": 0, "reason": "Flatter."}, JSON)
    adopted = client.post(f"{base}adoptions/", {"edition": "ours", "starts_on": council.today()}, JSON).json()
    assert [a.edition.standard.code for a in draft.adoptions()] == ["ours"]
    client.delete(f"{base}adoptions/{adopted['id']}/")
    assert [a["standard"] for a in client.get(f"{base}adoptions/").json()["results"]] == ["queensland-streets"]
    engineer, again = scripted(staff(council)), f"/api/v1/applications/{draft.pk}/reassess/"
    assert [engineer.post(again, {"edition": name}, JSON).status_code for name in ("swan-d1", "ours")] == [400, 200]


def test_a_script_sees_what_a_revision_fixed(checked, draft, applicant):
    client, base = scripted(applicant), f"/api/v1/applications/{draft.pk}/"
    assert client.get(f"{base}changes/").status_code == 404
    draft.draft["streets"][1]["verge_width"] = 3
    client.patch(base, {"proposal": draft.draft, "version": draft.draft_version}, JSON)
    assert "declaration again" in client.post(f"{base}lodge/").json()["errors"][0]
    lodge(applicant, draft)
    assert client.get(f"{base}changes/").status_code == 409
    tasks.check_revision(draft.latest_assessment().pk)
    changes = client.get(f"{base}changes/").json()
    assert "verge_width" in [finding["check"] for finding in changes["fixed"]]
    assert changes["answers"] == [{"place": "streets, Side Street, verge width", "was": "2", "now": "3"}]
