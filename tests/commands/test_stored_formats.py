"""What the first release stored, which every later one must open. The fixtures are never made again."""

import json
import tarfile
import zipfile

import pytest

from tests.installation import BACKUP, FIXTURES, embedded, everything_in, kerbline, printed_by

OPENED = """
import hashlib, json
from django.test import Client
from accounts.models import User
from assessments.models import Application, Report
from assessments.workflow.case import Case
from standards.models import Edition
client, found = Client(headers={"Host": "localhost"}), {}
for application in Application.objects.all():
    client.force_login(application.applicant)
    pages = ["overview/", "case.zip"] + ["", "revisions/1/drawings/"] * bool(application.lodged_at)
    assert all(client.get(application.get_absolute_url() + page).status_code == 200 for page in pages)
    case = Case(application)
    found[application.reference] = [application.status, len(case.findings), len(case.ruled())]
assert all(edition.rulebook.content_hash == edition.content_hash for edition in Edition.objects.published())
assert all(hashlib.sha256(r.file.read()).hexdigest() == r.sha256 for r in Report.objects.filter(state="done"))
print(json.dumps(found))
"""


def assert_whole(variables):
    """Every application opens with its findings and rulings, and no table has fewer records than were stored."""
    assert printed_by(variables | {"KERBLINE_DEMO": "true"}, OPENED) == json.loads(
        (FIXTURES / "applications.json").read_text()
    )
    stored, now = json.loads(zipfile.ZipFile(BACKUP).read("contents.json")), everything_in(variables)
    counts = {label.lower(): len(rows) for label, rows in now["records"].items()}
    assert {label for label, count in stored["records"].items() if counts[label] < count} == set()
    assert now["files"] == stored["files"]


def test_the_stored_database_opens(tmp_path):
    with tarfile.open(FIXTURES / "home.tar.xz") as home:
        home.extractall(tmp_path, filter="data")
    assert_whole(embedded(tmp_path))


def test_the_stored_backup_restores_but_never_over_an_installation_in_use(tmp_path):
    variables = embedded(tmp_path)
    assert kerbline(variables, "standards", "list").returncode == 0
    assert kerbline(variables, "restore", BACKUP).returncode == 0
    again = kerbline(variables, "restore", BACKUP)
    assert (again.returncode, "is in use" in again.stderr) == (2, True)
    assert_whole(variables)


def test_the_stored_proposals_read_as_they_did(tmp_path):
    files = sorted((FIXTURES / "proposals").iterdir())
    read = [json.loads(line)["proposal"] for line in kerbline(embedded(tmp_path), "read", *files).stdout.splitlines()]
    assert read == json.loads((FIXTURES / "proposals.json").read_text())
    assert kerbline(embedded(tmp_path), "check", *files).returncode == 0


@pytest.mark.parametrize(
    ("member", "change", "said"),
    [
        ("files/", lambda content: content + b" ", "has been altered"),
        (
            "records/assessments.finding",
            lambda content: content[: content.index(b"\n") + 1],
            "records of assessments.finding",
        ),
        ("contents.json", lambda content: content.replace(b"0001_initial", b"9999_later"), "which is newer"),
    ],
)
def test_a_damaged_or_newer_backup_is_refused_before_anything_changes(tmp_path, member, change, said):
    with zipfile.ZipFile(BACKUP) as whole, zipfile.ZipFile(tmp_path / "bad.zip", "w") as bad:
        for name in whole.namelist():
            bad.writestr(name, change(whole.read(name)) if name.startswith(member) else whole.read(name))
    done = kerbline(embedded(tmp_path / "home"), "restore", tmp_path / "bad.zip")
    assert (done.returncode, said in done.stderr, (tmp_path / "home" / "files").exists()) == (2, True, False)


def test_a_backup_says_when_a_file_is_missing_from_the_store(tmp_path):
    kerbline(variables := embedded(tmp_path), "restore", BACKUP)
    (lost := next((tmp_path / "files" / "reports").iterdir())).unlink()
    done = kerbline(variables, "backup", tmp_path / "out.zip")
    assert (done.returncode, lost.name in done.stderr, zipfile.is_zipfile(tmp_path / "out.zip")) == (1, True, True)


@pytest.mark.parametrize("command", [["web"], ["worker", "checks"], ["scheduler"]])
def test_production_refuses_to_start_with_a_weak_secret_or_debug(tmp_path, command):
    unsafe = {"KERBLINE_PRODUCTION": "true", "KERBLINE_SECRET_KEY": "change me", "KERBLINE_DEBUG": "true"}
    done = kerbline(embedded(tmp_path) | unsafe, *command)
    assert (done.returncode, "KERBLINE_SECRET_KEY" in done.stderr, "KERBLINE_DEBUG" in done.stderr) == (2, True, True)
