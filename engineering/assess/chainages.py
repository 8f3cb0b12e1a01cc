"""Quoting the designer's own chainages, on streets that have station equations."""

import re
from collections.abc import Iterable
from functools import partial

from engineering.findings import Finding
from engineering.proposal import Proposal, Street
from engineering.wording import number

_FIGURE = r"-?\d+(?:,\d{3})*(?:\.\d+)?"


def quote_designers(proposal: Proposal, findings: Iterable[Finding]) -> None:
    """Measures work in unbroken chainages. Each that a finding states is turned into the one on the drawings."""
    streets = {street.name: street for street in proposal.streets}
    if not any(street.station_equations for street in streets.values()):
        return
    names = "|".join(map(re.escape, sorted(streets, key=len, reverse=True)))
    more = rf"(?:(?:, | to | and ){_FIGURE}(?![\d.,]*\d)(?! m\b| more|%))*"
    mention = re.compile(rf"(?<=[Cc]hainage )({_FIGURE}{more})((?: (?:of|on) ({names}))?)")

    def restated(own: Street | None, found: re.Match[str]) -> str:
        street = streets[found[3]] if found[3] else own
        if street is None:
            return found[0]
        return re.sub(_FIGURE, lambda f: number(street.as_drawn(float(f[0].replace(",", "")))), found[1]) + found[2]

    for finding in findings:
        street = streets.get(finding.street or "")
        restate = partial(mention.sub, partial(restated, streets.get(finding.worded_along or "", street)))
        finding.working, finding.remedy = restate(finding.working), finding.remedy and restate(finding.remedy)
        if street and street.station_equations and finding.chainage:
            finding.unbroken_chainage = start, end = finding.chainage
            finding.chainage = round(street.as_drawn(start), 2), round(street.as_drawn(end, arriving=end > start), 2)
