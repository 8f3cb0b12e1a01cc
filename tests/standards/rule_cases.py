"""Reads the rule cases in cases/, whose figures are model-labelled from the sources.

A case names a clause by its key (`rule`), gives a street A that leaves an existing Main Road, and lists under
`expect` the worst outcome for each value put in the place of X. `street`, `main` and `meeting` add fields to A, to
Main Road and to their intersection; `plus` adds to the proposal. A case runs under each of its file's `editions`,
unless it has its own.
"""

from dataclasses import dataclass
from pathlib import Path

import yaml

from tests.designs import MAIN_ROAD, meeting, street


@dataclass(frozen=True)
class Trial:
    name: str
    edition: str
    rule: str
    subject: str | None
    proposal: dict
    outcome: str

    def __str__(self):
        return f"{self.edition} {self.rule}: {self.name}"


def _filled(data, value):
    if isinstance(data, dict):
        return {key: _filled(item, value) for key, item in data.items()}
    return [_filled(item, value) for item in data] if isinstance(data, list) else value if data == "X" else data


def _proposal(case, setting):
    plus = case.get("plus", {})
    return plus | {
        "setting": case.get("setting", setting),
        "streets": [
            MAIN_ROAD | case.get("main", {}),
            street(**case.get("street", {})),
            *(street(**s) for s in plus.get("streets", [])),
        ],
        "intersections": [
            meeting("Main Road", "A", 1000) | case.get("meeting", {}),
            *(meeting(*i[:4]) | (i[4:] or [{}])[0] for i in plus.get("intersections", [])),
        ],
    }


def trials():
    for file in sorted(Path(__file__).parent.glob("cases/*/*.yaml")):
        content = yaml.safe_load(file.read_text("utf-8"))
        for case in content["cases"]:
            for edition in case.get("editions", content["editions"]):
                for value, outcome in case["expect"].items():
                    proposal = _filled(_proposal(case, content.get("setting", "residential")), value)
                    name = f"{case['name']} [{value}]"
                    yield Trial(
                        name, f"{file.parent.name}@{edition}", case["rule"], case.get("subject"), proposal, outcome
                    )


TRIALS = list(trials())
