import json
import subprocess
import sys
from pathlib import Path

import pytest
import requests
import yaml

from scripts.stack import COMPOSE, until
from tests.web.conftest import DESIGN

pytestmark = pytest.mark.stack


def test_production_passes_the_deployment_checks(stack):
    done = stack.kerbline("manage", "check", "--deploy", "--fail-level", "WARNING")
    assert (done.returncode, done.stderr) == (0, "")


def test_the_compose_file_follows_its_specification():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_every_service_has_a_health_check_and_the_image_does_not_run_as_root():
    services = yaml.safe_load(COMPOSE.read_text())["services"]
    assert {name for name, service in services.items() if "healthcheck" in service} == set(services)
    assert "\nUSER kerbline\n" in COMPOSE.with_name("Dockerfile").read_text()


def test_probes_answer_without_tls_and_pages_insist_on_it(stack):
    session = requests.Session()
    session.trust_env = False
    assert session.get(f"{stack.address}/healthz", headers={"Host": "pod"}).json() == {"status": "ok"}
    until(lambda: session.get(f"{stack.address}/readyz").json()["status"] == "ok")
    assert session.get(f"{stack.address}/standards/", allow_redirects=False).headers["Location"].startswith("https://")
    page = session.get(f"{stack.address}/accounts/login/", headers=stack.headers("applicant"))
    assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
    assert "Secure" in page.headers["Set-Cookie"]
    assert session.get(f"{stack.address}/static/css/base.css", headers=stack.headers("applicant")).status_code == 200


def test_each_line_of_the_log_is_json(stack):
    stack.call("POST", "check/", json=DESIGN | {"standards": ["queensland-streets"]}).raise_for_status()
    web = [json.loads(line) for line in stack.log("web").splitlines()]
    assert {"route": "api-check", "status": 200, "level": "INFO"}.items() <= web[-1].items()
    assert stack.tokens["applicant"] not in stack.log("web")
    until(
        lambda: any(
            json.loads(line).get("job") == "errand" for line in stack.log("checks").splitlines() if line[:1] == "{"
        )
    )


@pytest.mark.parametrize("who", ["applicant", "staff"])
def test_schemathesis_finds_no_server_error(stack, tmp_path, who):
    """Most requests name an application, a draft and a council that exist, so that they get past the door."""
    number = stack.prepared(DESIGN)
    stack.call("POST", f"applications/{number}/lodge/")
    until(lambda: stack.call("GET", f"applications/{number}/findings/").json()["state"] == "done")
    stack.call("POST", f"applications/{number}/confirm/", "staff", json={})
    content = {"based_on": "swan-d1", "content": {"standard": f"for-{who}"}}
    draft = stack.call("POST", "councils/test/drafts/", "staff", json=content).json()["id"]
    (tmp_path / "schemathesis.toml").write_text(
        f'[parameters]\n"path.slug" = "test"\n"path.name" = "swan-d1"\n'
        f'[[operations]]\ninclude-path-regex = "/applications/"\nparameters = {{ "path.id" = {number} }}\n'
        f'[[operations]]\ninclude-path-regex = "v1/drafts/"\nparameters = {{ "path.id" = {draft} }}\n'
        '[[operations]]\ninclude-path-regex = "/(staff|adoptions)/."\nparameters = { "path.id" = 999999 }\n'
    )
    stack.kill("reports")
    headers = [f"--header={name}: {value}" for name, value in stack.headers(who).items()]
    options = [
        "--checks=not_a_server_error",
        "--phases=coverage,fuzzing",
        "--max-examples=10",
        "--seed=1",
        "--no-color",
    ]
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{stack.address}/api/v1/schema/?format=json"]
    variables = stack.environment() | {"NO_PROXY": "*", "no_proxy": "*"}
    # These come last, since they can end the application or lock the staff out.
    for choice in ("exclude", "include"):
        chosen = f"--{choice}-path-regex=withdraw|settings"
        done = subprocess.run(
            [*command, *headers, *options, chosen], cwd=tmp_path, env=variables, capture_output=True, text=True
        )
        assert done.returncode == 0, (
            done.stdout[:5000]
            + "\n".join(line for line in stack.log("web").splitlines() if "Traceback" in line)[-5000:]
        )
    stack.sql("UPDATE accounts_council SET requires_mfa = false")
