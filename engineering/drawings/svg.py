"""Writing SVG. Every style is an attribute, since the PDF renderer does not apply the page's stylesheet to it."""

import unicodedata
from collections.abc import Iterable
from html import escape

from engineering.findings import Outcome

FONT = "Inter, 'Segoe UI', 'Noto Sans', 'DejaVu Sans', sans-serif"
INK, FAINT, RULE, PAPER = "#17252e", "#55636c", "#c9ced2", "#fbfaf6"
EARLIER = "#b0247f"
"""Another revision, laid over this one."""
COLOURS = {
    Outcome.FAILS: "#b3261e",
    Outcome.NEEDS_INFORMATION: "#1d5fa8",
    Outcome.DEPARTURE: "#9a5b00",
    Outcome.NEEDS_JUDGEMENT: "#65479b",
    Outcome.COMPLIES: "#1d6f42",
    Outcome.INFORMATION: "#55636c",
}
SHAPES = {
    Outcome.FAILS: "M-4.6-11h9.2L11-4.6v9.2L4.6 11h-9.2L-11 4.6v-9.2z",
    Outcome.NEEDS_INFORMATION: "M-10-10h20v20h-20z",
    Outcome.DEPARTURE: "M0-13.5L13.5 0 0 13.5-13.5 0z",
    Outcome.NEEDS_JUDGEMENT: "M0-12.5L12-3.5 7.5 10.5h-15L-12-3.5z",
    Outcome.COMPLIES: "M-11 0a11 11 0 1 0 22 0a11 11 0 1 0-22 0z",
    Outcome.INFORMATION: "M-11-7h22v14h-22z",
}
_GLYPHS = {
    Outcome.FAILS: "M-4.5-4.5l9 9M4.5-4.5l-9 9",
    Outcome.NEEDS_INFORMATION: "M-5 0h10M0-5v10",
    Outcome.DEPARTURE: "M0-5.5v5.5M0 5.3v.1",
    Outcome.NEEDS_JUDGEMENT: "M-3.2-2.5a3.2 3.2 0 1 1 3.2 3.2M0 6v.1",
    Outcome.COMPLIES: "M-5 .5l3.5 3.5 6.5-7.5",
    Outcome.INFORMATION: "M-5 0h10",
}


def tag(name: str, *children: str, **attributes: object) -> str:
    """An element. Children are markup; attribute names have hyphens for their underscores."""
    written = "".join(f' {key.rstrip("_").replace("_", "-")}="{_value(value)}"' for key, value in attributes.items())
    return f"<{name}{written}>{''.join(children)}</{name}>" if children else f"<{name}{written}/>"


def _value(value: object) -> str:
    return f"{value:.1f}" if isinstance(value, float) else escape(str(value))


def text(content: str, **attributes: object) -> str:
    return tag("text", escape(content), **attributes)


def path_data(points: Iterable[complex], closed: bool = False) -> str:
    return "M" + "L".join(f"{point.real:.1f} {point.imag:.1f}" for point in points) + "z" * closed


def line(points: Iterable[complex], colour: str = INK, width: float = 1.0, **more: object) -> str:
    return stroked(path_data(points), colour, width, **more)


def stroked(data: str, colour: str = INK, width: float = 1.0, **more: object) -> str:
    return tag("path", d=data, fill="none", stroke=colour, stroke_width=float(width), **more) if data else ""


def moved(place: complex, *children: str, **more: object) -> str:
    return tag("g", *children, transform=f"translate({place.real:.1f} {place.imag:.1f})", **more)


def drawing(width: int, height: float, label: str, *layers: str, **more: object) -> str:
    frame = {"viewBox": f"0 0 {width} {height:.0f}", "role": "img", "aria_label": label, "font_family": FONT} | more
    paper = tag("rect", width=width, height=round(height), fill=PAPER)
    return tag("svg", paper, *layers, xmlns="http://www.w3.org/2000/svg", fill=INK, **frame)


def text_width(words: str, size: float) -> float:
    """Generous, since the reader's font is not known."""

    def ems(letter: str) -> float:
        if letter in "MWmw@%…" or unicodedata.east_asian_width(letter) in "WF":
            return 1.0
        return 0.36 if letter in " .,:;'()ijlIft" else 0.74 if letter.isupper() else 0.64

    return size * sum(map(ems, words))


def shortened(words: str, size: float, room: float) -> str:
    if text_width(words, size) <= room:
        return words
    while words and text_width(f"{words}…", size) > room:
        words = words[:-1]
    return f"{words.rstrip()}…"


def badge(outcome: Outcome, label: str = "") -> str:
    """An outcome's own shape and colour, about the origin, holding a label or else its sign."""
    shape = tag("path", d=SHAPES[outcome], fill=COLOURS[outcome], stroke="#fff", stroke_width=1.5)
    if label:
        return shape + text(label, y=4.2, text_anchor="middle", font_size=12, font_weight=700, fill="#fff")
    return shape + tag("path", d=_GLYPHS[outcome], fill="none", stroke="#fff", stroke_width=2.8, stroke_linecap="round")
