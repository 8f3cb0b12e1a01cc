"""Assessing a large subdivision."""

import json
from collections.abc import Callable
from typing import Any

from benchmarks.neighbourhood import neighbourhood
from benchmarks.timing import Result, best_of, peak_megabytes
from engineering.assess import assess
from engineering.proposal import parse_proposal
from standards.shipped import shipped_editions

LOTS = 1800


def _assessor(data: dict[str, Any]) -> Callable[[], Any]:
    """From plain data to findings: validation, intersections, lot assignment and every clause."""
    editions = [edition for edition in shipped_editions() if edition.standard in data["standards"]]
    rulebook = max(editions, key=lambda edition: edition.sequence).rulebook
    return lambda: assess(parse_proposal(data), [rulebook]).findings


def _assess_once() -> None:
    _assessor(neighbourhood(LOTS))()


def results() -> list[Result]:
    megabytes = peak_megabytes(_assess_once)
    data = neighbourhood(LOTS)
    small = _assessor(data)
    findings = small()
    count, text = len(findings), json.dumps({"proposal": data, "findings": [finding.as_data() for finding in findings]})
    del findings
    baseline, once = best_of(lambda: json.dumps(json.loads(text)), small)
    print(
        f"{LOTS:,} lots, {len(data['streets'])} streets, {count:,} findings: {once:.3f} s, against "
        f"{baseline:.3f} s for JSON"
    )
    return [
        Result("Assessment, in JSON round trips", once / baseline, 20),
        Result("Peak memory of the whole process, MB", megabytes, 200),
    ]
