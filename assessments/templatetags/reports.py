"""What only the PDFs need."""

from base64 import b64encode
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from engineering.drawings import svg
from engineering.drawings.marks import Mark
from engineering.findings import Finding, Outcome
from engineering.grouping import Group

register = template.Library()


@register.simple_tag
def picture(drawing: str, words: str) -> SafeString:
    """A drawing as an image, which is how a tagged PDF gets a description of it."""
    return format_html('<img src="data:image/svg+xml;base64,{}" alt="{}">', b64encode(drawing.encode()).decode(), words)


@register.simple_tag
def printed_badge(outcome: str, label: object = "") -> SafeString:
    shape = svg.badge(Outcome(outcome), str(label))
    drawing = svg.tag("svg", shape, xmlns="http://www.w3.org/2000/svg", viewBox="-14 -14 28 28", font_family=svg.FONT)
    return format_html('<span class="badge">{}</span>', picture(drawing, f"{label} {Outcome(outcome).label}".strip()))


@register.simple_tag(takes_context=True)
def said_about(context: template.Context, findings: Iterable[Finding]) -> dict[str, Any]:
    """Each finding with its justification, ruling and sources. Whatever all of them share is set apart, to say once."""
    rows: list[dict[str, Any]] = []
    for finding in findings:
        ruling = context["rulings"].get(finding.fingerprint) if context["rulings"] else None
        rows.append(
            {
                "finding": finding,
                "justification": context["justifications"].get(finding.key) if context["justifications"] else None,
                "ruling": ruling and (str(ruling), ruling.reason, ruling.condition, str(ruling.author)),
                "sources": finding.citation,
            }
        )
    alike = [name for name in ("justification", "ruling", "sources") if len({row[name] for row in rows}) == 1]
    return {"rows": [row | dict.fromkeys(alike) for row in rows], "shared": {name: rows[0][name] for name in alike}}


@register.simple_tag
def marks_by_number(marks: Iterable[Mark]) -> list[Group]:
    return [Group(number, [mark.finding for mark in same]) for number, same in groupby(marks, lambda m: m.number)]
