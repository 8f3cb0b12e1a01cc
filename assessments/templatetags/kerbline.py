from collections.abc import Iterable, Mapping

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from engineering import wording
from engineering.drawings import svg
from engineering.findings import Finding, Outcome

register = template.Library()


@register.simple_tag
def badge(outcome: str, label: object = "") -> SafeString:
    """An outcome's shape, with a number in it if one is given."""
    drawing = svg.badge(Outcome(outcome), str(label))
    return mark_safe(
        svg.tag(
            "svg",
            drawing,
            class_="badge" if label else "badge small",
            viewBox="-14 -14 28 28",
            aria_hidden="true",
            font_family=svg.FONT,
        )
    )


@register.simple_tag
def outcome_label(outcome: str, count: int | None = None) -> SafeString:
    """An outcome as a shape, a colour and a word."""
    words = Outcome(outcome).label if count is None else f"{Outcome(outcome).label}: {count:,}"
    return format_html('<span class="outcome {}">{} {}</span>', str(outcome), badge(outcome), words)


@register.simple_tag(takes_context=True)
def clause(context: template.Context, finding: Finding, word: str = "") -> str:
    """A finding's clause, after the name of its standard where the page has several."""
    standard = (context.get("standards") or {}).get(finding.standard)
    return f"{standard}, {finding.clause}" if standard else f"{word} {finding.clause}".strip()


@register.filter
def at(mapping: Mapping[str, object] | str | None, key: str) -> object:
    return mapping.get(key) if isinstance(mapping, Mapping) else None


@register.filter
def listed(items: Iterable[object], most: int | None = None) -> str:
    return wording.listed(map(str, items), most=most)


@register.filter
def quantity(value: float | str | None, unit: str = "") -> str:
    return "–" if value is None else wording.quantity(value, unit)


@register.filter
def by_outcome(counts: dict[str, int]) -> list[tuple[Outcome, int]]:
    """Stored counts, worst first, without the outcomes that did not occur."""
    return [(o, counts[o]) for o in Outcome if counts.get(o) and o is not Outcome.INFORMATION]


@register.simple_tag
def rulings_on(findings: Iterable[Finding], rulings: Mapping[str, object]) -> str:
    return "; ".join(dict.fromkeys(str(rulings.get(finding.fingerprint, "None")) for finding in findings))
