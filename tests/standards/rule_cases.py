"""Reads the rule cases in cases/, whose figures are model-labelled from the sources.

A case names a clause by its key (`rule`), gives a street A that leaves an existing Main Road, and lists under
`expect` the worst outcome for each value put in the place of X. `street`, `main` and `meeting` add fields to A, to
Main Road and to their intersection; `plus` adds to the proposal. To go through a table, a case has `rows` in place of
`expect`: each row gives a value for Y, perhaps one for Z, and then its own `expect`.

A case runs under each of its file's `editions`, unless it has its own. An edition is of the folder's standard, unless
written as STANDARD@EDITION. A file's `street` gives fields to every new street, and a class may be named as in
CLASSES, so that standards can share a case.
"""

from dataclasses import dataclass
from pathlib import Path

import yaml

from tests.designs import MAIN_ROAD, meeting, street

ALIASES = ("level_1", "level_2", "level_3", "level_4", "rural_road")
CLASSES = {
    "coffs-harbour-0041": ("access_street", "local_street", "collector", "local_sub_arterial", "local_major"),
    "swan-d1": ("access_place", "access_way", "local_distributor", "district_distributor", "minor_road"),
}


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


def _filled(data, values):
    if isinstance(data, dict):
        return {key: _filled(item, values) for key, item in data.items()}
    return [_filled(item, values) for item in data] if isinstance(data, list) else values.get(data, data)


def _proposal(case, content):
    plus, usual = case.get("plus", {}), content.get("street", {})
    return plus | {
        "setting": case.get("setting", content.get("setting", "residential")),
        "streets": [
            MAIN_ROAD | case.get("main", {}),
            street(**usual | case.get("street", {})),
            *(street(**usual | s) for s in plus.get("streets", [])),
        ],
        "intersections": [
            meeting("Main Road", "A", 1000) | case.get("meeting", {}),
            *(meeting(*i[:4]) | (i[4:] or [{}])[0] for i in plus.get("intersections", [])),
        ],
    }


def _trials(case, content, edition):
    classes = dict(zip(ALIASES, CLASSES.get(edition.partition("@")[0], ()), strict=False))
    for *row, expect in case.get("rows") or [[case["expect"]]]:
        for value, outcome in expect.items():
            values = dict(zip("XYZ", (value, *row), strict=False))
            proposal = _filled(_filled(_proposal(case, content), values), classes)
            name = f"{case['name']} [{', '.join(map(str, (*row, value)))}]"
            yield Trial(name, edition, case["rule"], case.get("subject"), proposal, outcome)


def trials():
    for file in sorted(Path(__file__).parent.glob("cases/*/*.yaml")):
        content = yaml.safe_load(file.read_text("utf-8"))
        for case in content["cases"]:
            for edition in case.get("editions", content["editions"]):
                yield from _trials(case, content, edition if "@" in edition else f"{file.parent.name}@{edition}")


TRIALS = list(trials())
