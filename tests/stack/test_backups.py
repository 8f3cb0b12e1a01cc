"""An embedded installation, moved to PostgreSQL and S3, and back again."""

import json

import boto3
import pytest
from moto.server import ThreadedMotoServer

from scripts import stack as stacks
from tests.installation import BACKUP, embedded, everything_in, kerbline
from tests.web.conftest import DESIGN

pytestmark = pytest.mark.stack


@pytest.fixture
def bucket(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    (server := ThreadedMotoServer("127.0.0.1", port := stacks.free_port(), verbose=False)).start()
    keys = {"aws_access_key_id": "test", "aws_secret_access_key": "test"}
    boto3.client("s3", "us-east-1", endpoint_url=(address := f"http://127.0.0.1:{port}"), **keys).create_bucket(
        Bucket="files"
    )
    yield {"KERBLINE_S3_BUCKET": "files", "KERBLINE_S3_ENDPOINT": address, "AWS_EC2_METADATA_DISABLED": "true"} | {
        name.upper(): value for name, value in keys.items()
    }
    server.stop()


def test_every_record_and_file_survives_a_move_to_postgresql_and_s3_and_back(tmp_path, bucket):
    first, last = embedded(tmp_path / "first"), embedded(tmp_path / "last")
    assert kerbline(first, "restore", BACKUP).returncode == 0
    before = everything_in(first)
    assert len(before["files"]) > 5
    assert kerbline(first, "backup", tmp_path / "one.zip").returncode == 0
    with stacks.stack("web", **bucket) as running:
        restored = running.kerbline("restore", tmp_path / "one.zip")
        assert restored.returncode == 0, restored.stderr
        assert everything_in(running.environment()) == before
        assert not (running.home / "files").exists()
        assert running.kerbline("backup", tmp_path / "two.zip").returncode == 0

        running.up("checks", "reports")
        running.seed()
        number = running.prepared({})
        running.call("POST", f"applications/{number}/files/", files={"files": ("a.json", json.dumps(DESIGN))})
        running.declare(number)
        running.call("POST", f"applications/{number}/lodge/").raise_for_status()
        assert stacks.until(lambda: running.call("GET", f"applications/{number}/report/")).content.startswith(b"%PDF")
    assert kerbline(last, "restore", tmp_path / "two.zip").returncode == 0
    assert everything_in(last) == before
