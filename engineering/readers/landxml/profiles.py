from engineering.readers.landxml.document import Document, Node, fault, name_of, numbers
from engineering.wording import listed


def read_profile(document: Document, alignment: Node, name: str) -> list[list[float]] | None:
    """The design gradeline: the first that is not marked as existing, abandoned or destroyed."""
    profiles = [profile for profile in alignment.iterfind("Profile/ProfAlign") if len(profile)]
    if not profiles:
        return None
    chosen = min(profiles, key=lambda profile: profile.get("state", "proposed") != "proposed")
    if len(profiles) > 1:
        others = listed(name_of(profile, "one with no name") for profile in profiles if profile is not chosen)
        document.notes.append(
            f"{name} has several design profiles. {name_of(chosen, 'The first')} was read, and not {others}."
        )
    return [[round(value, 6) for value in _point(document, node)] for node in chosen if node.tag != "Feature"]


def _point(document: Document, node: Node) -> list[float]:
    values = numbers(node)
    if len(values) < 2:
        raise fault(node, "needs a station and an elevation")
    point = [values[0] * document.metre, values[1] * document.height]
    if node.tag == "PVI":
        return point
    if node.tag not in ("ParaCurve", "CircCurve", "UnsymParaCurve"):
        raise fault(node, "is a kind of vertical geometry that Kerbline does not read")
    lengths = []
    for attribute in ("lengthIn", "lengthOut") if node.tag == "UnsymParaCurve" else ("length",):
        if (length := document.length(node, attribute)) is None:
            raise fault(node, f"has no {attribute}")
        lengths.append(abs(length))
    # At street grades a circular curve and a parabola of one length differ by under a millimetre.
    if len(lengths) == 2 and lengths[0] != lengths[1]:
        return [*point, sum(lengths), lengths[0]] if min(lengths) > 0 else point
    return [*point, sum(lengths)]
