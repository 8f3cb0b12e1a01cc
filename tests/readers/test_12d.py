import math

import pytest

from engineering.errors import InputError
from engineering.geometry.plan import Alignment
from engineering.readers import read_bytes


def table(title, *rows):
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row.split("|")) + "</tr>\n" for row in rows)
    return f"<h3>{title}</h3><table><tbody>{body}</tbody></table>"


# North for 80 m, left through a quarter of a 20 m circle, then west for 30 m.
FACTS = table("Super Alignment", "Name:|Bähr St", "Length:|141.416")
IPS = table(
    "cen-&gt;Bähr StHorizontal IPs",
    "PT|Raw Ch|Chainage|Easting|Northing|Radius|Leading|Trailing",
    "IP1|10.000||500.000|1000.000|||",
    "IP2|105.708||500.000|1100.000|-20.000||",
    "IP3|151.416||450.000|1100.000|||",
)
SEGMENTS = table(
    "Horizontal Segments",
    "Raw Ch|Easting|Northing|Dep.Seg|Dep.Rad|Dep.Len",
    "90.000|500.000|1080.000|Line||80.000",
    "121.416|480.000|1100.000|Arc|-20.000|31.416",
    "151.416|450.000|1100.000|Line||30.000",
)
LEVELS = table("Vertical IPs", "PT|Raw Ch|Height|VC Type|Length", "1|10|5||", "2|70|7|Parabola|30", "3|151.416|6||")


def report(*tables):
    return f'<!DOCTYPE html><html><head><meta charset="utf-16"></head><body>{"".join(tables)}</body></html>'


REPORT = report(FACTS, IPS, SEGMENTS, LEVELS)


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-8", "utf-8-sig"])
@pytest.mark.parametrize("segments", [SEGMENTS, ""], ids=["segments", "points"])
def test_a_report(encoding, segments):
    (street,) = read_bytes(report(FACTS, IPS, segments, LEVELS).encode(encoding), "r.html").proposal.streets
    assert (street.name, street.start_chainage, street.plan.start) == ("Bähr St", 10, (500, 1000))
    assert [e.length for e in street.plan.elements] == pytest.approx([80, 10 * math.pi, 30], abs=1e-3)
    assert (street.plan.elements[1].radius, street.plan.elements[1].turn) == (20, "left")
    assert not any(segment.kink for segment in Alignment(street.plan).segments)
    assert street.profile == ((10, 5), (70, 7, 30), (151.416, 6))


def test_several_alignments_keep_their_own_tables():
    text = report(FACTS, IPS, LEVELS, FACTS.replace("Bähr", "Other"), IPS)
    streets = read_bytes(text.encode(), "r.html").proposal.streets
    assert [(street.name, bool(street.profile)) for street in streets] == [("Bähr St", True), ("Other St", False)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (report("<p>Hello</p>"), "not a 12d alignment report"),
        (REPORT[:-60], "cut short"),
        (report(FACTS, LEVELS), "no table of horizontal IPs"),
        (REPORT.replace("141.416", "200"), "said to be 200 m long"),
        (REPORT.replace("480.000", "470.000"), "does not reach its own end"),
        (REPORT.replace("Line", "Transition", 1), "does not reach its own end"),
        (REPORT.replace("Parabola", "Asymmetric"), "Export LandXML"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_bytes(text.encode(), "r.html")
