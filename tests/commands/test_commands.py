import json
import os
import signal
import socket
import subprocess
import time
import urllib.request

import pytest
from pypdf import PdfReader

from assessments.samples import DESIGN, PROPOSAL
from tests.designs import off_main_road, street
from tests.installation import KERBLINE, embedded, environment, printed_by, running


@pytest.fixture(scope="module")
def variables(tmp_path_factory):
    with environment(tmp_path_factory.mktemp("home") / "not made yet") as variables:
        yield variables


@pytest.fixture
def kerbline(variables, tmp_path):
    def run(*arguments):
        done = subprocess.run(
            [KERBLINE, *map(str, arguments)], env=variables, cwd=tmp_path, capture_output=True, text=True, timeout=120
        )
        assert "Traceback" not in done.stderr
        return done

    return run


def test_check_prints_one_object_a_file_in_order_and_exits_2_if_one_is_unread(kerbline):
    done = kerbline("check", "--json", "nowhere.yaml", PROPOSAL)
    missing, sample = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, missing) == (2, {"file": "nowhere.yaml", "error": "There is no file nowhere.yaml."})
    assert {(f["check"], f["subject"]) for f in sample["findings"] if f["outcome"] == "fails"} == {
        ("approach_sight_distance", "Banksia Drive"),
        ("intersection_angle", "Banksia Drive / Correa Close"),
        ("leg_length", "Wattle Close"),
        ("verge_width", "Lomandra Place"),
    }


@pytest.mark.parametrize(
    ("flags", "status"), [([], 0), (["--strict"], 1), (["--strict", "--standard", "queensland-streets@1993"], 0)]
)
def test_strict_exits_1_on_a_failure_under_the_standard_chosen(kerbline, tmp_path, flags, status):
    data = off_main_road(street(street_class="trunk_collector", carriageway_width=8), standards=["queensland-streets"])
    (tmp_path / "p.json").write_text(json.dumps(data))
    assert kerbline("check", "p.json", *flags).returncode == status


def test_a_bare_design_gets_a_short_table_worst_first_and_says_what_was_assumed(kerbline, tmp_path):
    done = kerbline("check", DESIGN, "--pdf", "out/report.pdf")
    said = " ".join(done.stdout.split())
    assert "give way to it: Ridge Road." in said
    assert "Assumed the class collector, suggested by layout and traffic, for Banksia Drive." in said
    assert done.stdout.index("\nFails") < done.stdout.index("\nNeeds information") < done.stdout.index("\nDeparture")
    assert len(done.stdout.splitlines()) < 60
    assert "Assumed the class collector" in "".join(
        page.extract_text() for page in PdfReader(tmp_path / "out/report.pdf").pages
    )


def test_a_proposal_must_name_a_standard(kerbline, tmp_path):
    (tmp_path / "p.yaml").write_text("streets: [{name: A}]")
    done = kerbline("check", "p.yaml")
    assert (done.returncode, "standards is missing" in done.stderr) == (2, True)


def test_read_prints_the_proposal_with_its_intersections_and_frontages(kerbline):
    proposal = json.loads(kerbline("read", DESIGN).stdout)["proposal"]
    assert (len(proposal["streets"]), len(proposal["intersections"])) == (12, 12)
    assert len([lot for lot in proposal["lots"] if lot["frontage"]]) == DESIGN.read_text().count("<Parcel ")


def test_a_port_in_use_is_explained(kerbline):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = kerbline("serve", "--port", taken.getsockname()[1])
    assert (done.returncode, "Choose another with --port" in done.stderr) == (2, True)


def test_serve_has_no_samples_replaces_a_dead_worker_and_stops_cleanly(variables):
    with running("serve", variables) as server:
        page = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(server.address).read().decode()
        assert "Sign in" in page
        assert "example.org" not in page + server.banner
        first, other = server.children()
        os.kill(first, signal.SIGKILL)
        for _ in range(300):
            if replacements := set(server.children()) - {first, other}:
                break
            time.sleep(0.1)
        assert "Kerbline has stopped." in server.stop()
    assert server.process.returncode == 0
    with pytest.raises(ProcessLookupError):
        os.kill(replacements.pop(), 0)


def test_the_embedded_broker_never_shows_a_worker_half_a_message(tmp_path):
    script = """
import json
from pathlib import Path
from django.conf import settings
from kombu.transport import filesystem
from jobs import broker
from jobs.models import Mail
queue, seen, serialise = Path(settings.KERBLINE_HOME, "queue"), [], filesystem.dumps
filesystem.dumps = lambda payload: seen.extend(file.name for file in queue.iterdir()) or serialise(payload)
broker.send(Mail(pk=1))
print(json.dumps([seen, [json.loads(file.read_text())["headers"]["task"] for file in queue.iterdir()]]))
"""
    assert printed_by(embedded(tmp_path), script) == [[], ["jobs.send_message"]]
