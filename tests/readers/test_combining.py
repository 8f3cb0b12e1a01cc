import pytest

from engineering.errors import InputError
from engineering.readers import read_bytes, read_path
from engineering.readers.combining import combine
from engineering.readers.files import OnlyADocument
from tests.readers.test_dxf import drawing, saved
from tests.readers.test_landxml import alignment, document, parcel

ROADS = document(alignment(name="Ash Street"))
WIDTHS = "Street,Carriageway width\nASH STREET,5.5\n"


def lots(east=110):
    plan, space = drawing(4)
    corners = [(1000 * (east + x), 1000 * (200 + y)) for x, y in ((0, 0), (30, 0), (30, 15), (0, 15))]
    space.add_lwpolyline(corners, close=True, dxfattribs={"layer": "LOTS"})
    return saved(plan)


def together(*contents):
    files = {
        f"file{n}": content.encode() if isinstance(content, str) else content for n, content in enumerate(contents)
    }
    return combine([(name, read_bytes(content, name)) for name, content in files.items()]).proposal


def test_three_files_in_any_order_make_one_proposal_in_the_streets_coordinates():
    for proposal in (together(ROADS, lots(), WIDTHS), together(WIDTHS, lots(), ROADS)):
        (street,) = proposal.streets
        assert (street.name, street.carriageway_width, street.plan.start) == ("Ash Street", 5.5, (100, 200))
        assert (proposal.lots[0].boundary[0], proposal.coordinates) == ((110, 200), None)


def test_lots_match_in_any_case():
    drawn = document(f"<Parcels>{parcel('Lot 1')}</Parcels>")
    (lot,) = together(drawn, "lots: [{name: LOT 1, accesses: 2}]").lots
    assert (lot.accesses, len(lot.boundary)) == (2, 4)


def test_lots_may_lie_at_the_far_end_of_a_long_road():
    road = document(alignment("<Line><Start>200 100</Start><End>200 30000</End></Line>"))
    assert together(road, lots(29_900)).lots


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ([WIDTHS, WIDTHS.replace("5.5", "6")], "different carriageway_width"),
        ([WIDTHS.replace("ASH", "Oak")], "Oak STREET, which is not drawn"),
        ([lots(500_000)], "500 km apart"),
    ],
)
def test_files_that_disagree_are_refused(more, message):
    with pytest.raises(InputError, match=message):
        together(ROADS, *more)


def test_a_proposal_names_its_files_and_keeps_its_choices(tmp_path):
    (tmp_path / "a.xml").write_text(document(alignment(name="Ash Street"), ""))
    (tmp_path / "b.csv").write_text(WIDTHS)
    (tmp_path / "p.yaml").write_text("design: [a.xml, b.csv]\ndesign_choices: {units: feet}\n")
    (street,) = read_path(tmp_path / "p.yaml").proposal.streets
    assert (street.plan.start, street.carriageway_width) == ((30.48, 60.96), 5.5)


@pytest.mark.parametrize("content", [b"%PDF-1.7\n", b"AC1032\x00\x00"])
def test_drawings_that_cannot_be_read_say_what_to_export(content):
    with pytest.raises(OnlyADocument, match="Export the design as LandXML"):
        read_bytes(content, "plan")
