"""Files that are too large are refused quickly, and damaged ones give a proposal or a refusal."""

import io
import os
import random
import re
import time
import zipfile
from contextlib import suppress

import pytest

from engineering.errors import InputError
from engineering.readers import limits, read_bytes, read_path
from engineering.readers.landxml import bulk
from tests.readers import test_12d, test_dxf, test_schedules
from tests.readers.test_geojson import MERIDIAN, collection, feature, square
from tests.readers.test_landxml import LINE, QUARTER, alignment, document, parcel
from tests.readers.test_landxml_quirks import levels, profile, spiral


def blocks(depth, copies):
    plan, space = test_dxf.drawing()
    plan.blocks.new("B0").add_line((0, 0), (9, 0))
    for level in range(depth):
        block = plan.blocks.new(f"B{level + 1}")
        for _ in range(copies):
            block.add_blockref(f"B{level}", (0, 0))
    space.add_blockref(f"B{depth}", (0, 0))
    return test_dxf.saved(plan)


def packed():
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(102 * 2**20))
    return out.getvalue()


TOO_MUCH = {
    "5,000 alignments": lambda: document(alignment(LINE) * 5001),
    "20,000 elements": lambda: document(alignment(LINE * 20_001)),
    "100,000 lots": lambda: document(f"<Parcels>{'<Parcel><CoordGeom/></Parcel>' * 100_001}</Parcels>"),
    "200,?000": lambda: document(alignment(LINE.replace("300", "300000"))),
    "depth": lambda: document("<a>" * 300 + "</a>" * 300),
    "50,000 points": lambda: collection(feature("LineString", [[1000 + n, 0] for n in range(50_001)])),
    "500,000 features": lambda: collection(*[0] * 500_001),
    "nests too deeply": lambda: '{"a":' * 100_000,
    "500,000 entities": lambda: blocks(8, 10),
    "16 blocks": lambda: blocks(17, 1),
    "20,000 rows": lambda: "Street,Class\n" + "A,b\n" * 20_000,
    "200 columns": lambda: "Street,Class" + ",x" * 200 + "\nA,b\n",
    "than 200 columns": lambda: test_schedules.workbook(["Street", "Class", *"x" * 200], ["A", "b"]),
    "100 MB unpacked": packed,
    "5,000,000 values": lambda: "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
    "50 deep": lambda: "a: " + "[" * 60 + "]" * 60,
}


@pytest.mark.parametrize("message", TOO_MUCH)
def test_each_limit_refuses_quickly(message):
    content = TOO_MUCH[message]()
    began = time.process_time()
    with pytest.raises(InputError, match=message):
        read_bytes(content.encode() if isinstance(content, str) else content, "design")
    assert time.process_time() - began < 5


def test_sizes(tmp_path, monkeypatch):
    (path := tmp_path / "d.xml").touch()
    os.truncate(path, 1001 * 2**20)
    with pytest.raises(InputError, match="larger than 1,000 MB"):
        read_path(path)
    for module in (limits, bulk):
        monkeypatch.setattr(module, "LARGEST_READ", 2**20)
    for opening in (b"<LandXML>", b"streets:"):
        with pytest.raises(InputError, match="than 1 MB"):
            read_bytes(opening + b" " * 2**21, "design")


def landxml():
    grades = (
        '<PVI>0 1</PVI><CircCurve radius="500">50 3</CircCurve><ParaCurve length="9">80 2</ParaCurve><PVI>99 1</PVI>'
    )
    ground = "<ProfSurf><PntList2D>0 1 50 2</PntList2D></ProfSurf>"
    more = '<StaEquation staInternal="5" staBack="5" staAhead="9"/>' + levels(profile(grades), ground)
    corners = (
        "<PI>0 0</PI>",
        '<InSpiral><Spiral length="9"/></InSpiral><Curve radius="30"/><PI>90 0</PI>',
        "<PI>90 90</PI>",
    )
    return document(
        alignment(LINE + QUARTER, more)
        + alignment(spiral('radiusStart="INF" radiusEnd="100"') + spiral('length="40" radiusEnd="100"'), name="B")
        + alignment("", f"<AlignPIs>{''.join(f'<AlignPI>{c}</AlignPI>' for c in corners)}</AlignPIs>", "C")
        + f"<Parcels>{parcel('1')}<Parcel><CoordGeom>{LINE}{QUARTER}</CoordGeom></Parcel></Parcels>"
    )


DXF = (
    "0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $INSUNITS 70 6 0 ENDSEC "
    "0 SECTION 2 ENTITIES 0 LINE 8 CL 10 0 20 0 11 90 21 0 "
    "0 ARC 8 CL 10 90 20 20 40 20 50 270 51 0 0 TEXT 8 T 10 5 20 5 1 Ash 0 LINE 8 LOTS 10 5 20 5 11 25 21 30 "
    "0 CIRCLE 8 BUILDING 10 4 20 4 40 3 0 ELLIPSE 8 KERB 10 0 20 0 11 9 21 0 40 0.5 41 0 42 3 "
    + "".join(
        f"0 LWPOLYLINE 100 AcDbEntity 8 {layer} 100 AcDbPolyline 90 3 70 {closed} "
        "10 5 20 5 42 0.3 10 25 20 5 10 25 20 30 "
        for layer, closed in (("LOTS", 1), ("PATH-SRV", 0))
    )
    + "0 ENDSEC 0 EOF "
).replace(" ", "\n")
CHORDS = [[500, 0], [550, 0], [553.473, 0.304], [556.84, 1.206], [560, 2.679], [562.856, 4.679], [601.158, 36.818]]
SAMPLES = {
    "landxml": landxml(),
    "12d": test_12d.REPORT,
    "12d points": test_12d.report(test_12d.IPS.replace("Horizontal", "H") + test_12d.FACTS, test_12d.IPS),
    "dxf": DXF,
    "geojson": collection(feature("LineString", CHORDS, name="A", lanes=2), feature("Polygon", square(0))),
    "degrees": collection(MERIDIAN, crs="EPSG:4326"),
    "csv": test_schedules.PLAIN + 'B,"x",6 m,1 in 40\n',
    "yaml": "streets:\n- {name: A, length: 90, profile: [[0, 1], [90, 2]]}\nlots: [{name: '1', street: A}]\n",
}
NOISE = (
    "0",
    "-1",
    "1",
    "90",
    "0.001",
    "1e-300",
    "1e9",
    "1e308",
    "nan",
    "INF",
    "",
    "null",
    "[]",
    "{}",
    '"',
    "<",
    "\n",
    "é",
)


def damaged(text, chance):
    for _ in range(chance.randint(1, 3)):
        pattern = chance.choice(
            (r"-?\d[\d.]*", r"-?\d[\d.]*", r"\w+", r"(?s).{1,9}", r"<(\w+)[^<]*</\1>|\[[^\[\]]*\]|.+")
        )
        words = list(re.finditer(pattern, text)) or [re.match("", text)]
        word = chance.choice(words)
        text = text[: word.start()] + chance.choice((*NOISE, *(chance.choice(words)[0],) * 6)) + text[word.end() :]
    return text


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("kind", SAMPLES)
def test_damaged_text(kind):
    assert read_bytes(SAMPLES[kind].encode(), "design").proposal.streets
    chance = random.Random(kind)
    for _ in range(int(os.environ.get("FUZZ", 200))):
        with suppress(InputError):
            read_bytes(damaged(SAMPLES[kind], chance).encode(), "design")


def test_damaged_binaries():
    chance = random.Random(1)
    book = test_schedules.workbook(test_schedules.HEADINGS, ["A", "b", 5.5, 3])
    for content in (book, test_dxf.saved(test_dxf.road(), binary=True), landxml().encode("utf-16")):
        for _ in range(40):
            at = chance.randrange(len(content))
            with suppress(InputError):
                read_bytes(
                    content[:at] + chance.randbytes(2) + content[at + chance.choice((2, 2, 9, 9999)) :], "design"
                )
