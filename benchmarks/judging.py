"""One value against a clause, beside the same decision table in zen-engine."""

import json
import random
from typing import Any

import zen

from benchmarks.timing import Result, best_of
from engineering.assess.case import Case
from engineering.assess.judge import Judge
from engineering.measures import MEASURES, Measurement
from engineering.proposal import parse_proposal
from engineering.rulebook import Table
from engineering.rulebook.tables import as_tuple
from engineering.study import Study
from standards.shipped import shipped_editions

VALUES = 5000


def _decision(table: Table) -> Any:
    """The table of grades, with a rule for each tier of each row. The first that matches wins."""
    rules: list[dict[str, str]] = []
    for row in table.rows:
        cells = dict(zip(table.headings, row.values, strict=True))
        classes = ", ".join(f'"{name}"' for name in as_tuple(cells["class"]))
        tiers = {"complies": f"<= {cells['desirable']}", "departure": f"<= {cells['absolute']}", "fails": ""}
        for outcome, test in tiers.items():
            limits = {"limit": str(cells["desirable"]), "absolute": str(cells["absolute"])}
            rules.append({"_id": str(len(rules)), "class": classes, "value": test, "outcome": f'"{outcome}"', **limits})
    inputs, outputs = (
        [{"id": name, "name": name, "field": name} for name in names]
        for names in (("class", "value"), ("outcome", "limit", "absolute"))
    )
    content = {"hitPolicy": "first", "inputs": inputs, "outputs": outputs, "rules": rules}
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": content},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": source, "sourceId": source, "targetId": target} for source, target in (("in", "table"), ("table", "out"))
    ]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def results() -> list[Result]:
    rulebook = next(e.rulebook for e in shipped_editions() if (e.standard, e.name) == ("queensland-streets", "1993"))
    clause, table = next(c for c in rulebook.clauses if c.key == "max_grade"), rulebook.lookups["grades"].table
    classes, chance = table.values_of("class"), random.Random(1)
    study = Study(parse_proposal({"streets": [{"name": name, "class": name} for name in classes]}), rulebook)
    values = [(chance.choice(classes), round(chance.uniform(0, 22), 2)) for _ in range(VALUES)]
    judge, decision = Judge(rulebook, clause, MEASURES[clause.measure]), _decision(table)

    def ours() -> list[Any]:
        found = [judge.finding(Case(study.streets[name], Measurement(value))) for name, value in values]
        return [(f.outcome, f.limit, f.absolute) for f in found if f]

    def theirs() -> list[Any]:
        found = [decision.evaluate({"class": name, "value": value})["result"] for name, value in values]
        return [(f["outcome"], f["limit"], f["absolute"]) for f in found]

    if ours() != theirs():
        raise RuntimeError("The two disagree, so they are not the same table.")
    own, other = (seconds / VALUES * 1e6 for seconds in best_of(ours, theirs))
    print(f"One value, to a whole finding with its working: {own:.1f} µs, against {other:.1f} µs for zen-engine")
    return [Result("Judging one value, in times faster than zen-engine", other / own, 10, at_least=True)]
