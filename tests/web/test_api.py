import pytest
from django.core.management import call_command
from django.test import Client

from accounts.models import Role, Token
from assessments import tasks
from assessments.models import Assessment
from tests.web.conftest import DESIGN, staff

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
