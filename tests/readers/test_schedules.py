import io

import openpyxl
import pytest

from engineering.errors import InputError
from engineering.exports import spreadsheets
from engineering.proposal import parse_proposal
from engineering.readers import read_bytes

PLAIN = "Street,Class,Carriageway width,Crossfall\nBähr Place,access_place,5.5,2.5\n"
WANTED = [{"name": "Bähr Place", "class": "access_place", "carriageway_width": 5.5, "crossfall": 2.5}]


def streets(content, name="s.csv"):
    content = content.encode() if isinstance(content, str) else content
    return read_bytes(content, name).proposal.as_data()["streets"]


def workbook(*rows, formats=()):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet("Streets")
    for row in rows:
        sheet.append(row)
    for cell, code in formats:
        sheet[cell].number_format = code
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("name", ["s.csv", "s.txt"])
def test_encodings_and_separators(encoding, separator, name):
    assert streets(PLAIN.replace(",", separator).replace("\n", "\r\n").encode(encoding), name) == WANTED


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace("5.5,2.5", '"5,5","2,5"'),
        "Stage 1 streets,,,\n\n" + PLAIN.replace("\n", "\n,,,\n") + "Total,,5.5,\nNote: draft\n",
        "STREET NAME, road class ,CARRIAGEWAY_WIDTH,cross fall\nBähr Place, Access Place ,5.5 m,2.5%\n",
        PLAIN.replace("5.5,2.5", "5500 mm,1 in 40"),
        PLAIN.replace("2.5", "1:40"),
        PLAIN.replace("5.5", "5.5E+00") + "-----\n",
        "Street;Class;Carriageway (mm);Crossfall (1 IN X)\nBähr Place;access place;5500;40,0\n",
        "Street,Class,Carriageway,Crossfall\n,,(mm),%\nBähr Place,access place,5500,2.5\n",
    ],
)
def test_as_people_save_them(text):
    assert streets(text) == WANTED


@pytest.mark.parametrize(
    ("heading", "cell", "fields"),
    [
        ("Carriageway width (feet)", "20", {"carriageway_width": 6.096}),
        ("Carriageway width (in millimetres)", "5500", {"carriageway_width": 5.5}),
        ("Design speed (mph)", "25", {"design_speed": 40.2336}),
        ("Length,Lots", '"1,200","1,2"', {"length": 1200}),
        (
            "Houses,Bus route,Footpaths,Verge",
            "12,Yes,both,n/a",
            {"uses": {"house": 12}, "bus_route": True, "footpaths": 2},
        ),
        ("Verge width,Crossfall", "0,0.1%", {"verge_width": 0, "crossfall": 0.1}),
    ],
)
def test_columns(heading, cell, fields):
    assert streets(f"Street,{heading}\nA,{cell}\n") == [{"name": "A", **fields}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN.replace("5.5", "5,5"), "more cells than there are headings"),
        (PLAIN.replace("5.5", "5.5-6"), "Row 2, Carriageway width"),
        (PLAIN.replace("2.5", "0.025"), "percentage or a fraction"),
        (PLAIN.replace("Crossfall", "Crossfall (degrees)"), "heading in degrees"),
        (PLAIN.replace("Crossfall", "Carriageway"), "give the same thing"),
        (PLAIN.replace("Bähr Place", ""), "no street name"),
        (PLAIN.replace("Bähr", '"Bähr'), "never closed"),
        ("Street;Length;Verge\nA;1.200;3,5\n", "only one way"),
        ("a,b\n1,2\n", "No row has the headings"),
    ],
)
def test_what_could_be_misread_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        streets(text)


HEADINGS = ["Street", "Class", "Carriageway width", "Crossfall"]


def test_a_workbook_is_read_as_it_shows():
    content = workbook(
        ["Title"], [], HEADINGS, [], ["Bähr Place", "Access place", 5.5, 0.025], formats=[("D5", "0.0%")]
    )
    assert streets(content, "s.xlsx") == WANTED


def test_a_formula_that_was_never_worked_out_is_refused():
    with pytest.raises(InputError, match="=2"):
        streets(workbook(HEADINGS, ["A", None, "=2+3"]), "s.xlsx")


@pytest.mark.parametrize(
    "write", [spreadsheets.as_csv, lambda rows: spreadsheets.as_workbook("S", rows, {3: ["a", "b"]})]
)
def test_the_template_reads_back(write):
    figures = {"verge_width": 0, "reserve_width": 14.125, "footpaths": 0, "footpath_width": 1.2, "design_speed": 30}
    given = [
        WANTED[0] | figures | {"bus_route": True, "parking_spaces": 4},
        {"name": "=1+1", "existing": True},
        *({"name": name} for name in ("007", "1.10", 'A, "B"; C', "Source Road", "Notes Lane")),
    ]
    content = write(spreadsheets.schedule_rows(parse_proposal({"streets": given}).streets))
    assert streets(content, "template") == given
