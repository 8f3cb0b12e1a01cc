"""A council's standard is added from one file, with no code."""

from pathlib import Path

import pytest
import yaml

from engineering.assess import assess
from engineering.errors import InputError
from engineering.proposal import parse_proposal
from engineering.rulebook.differences import differences
from standards.services import edition_named, freeze, import_edition
from standards.shipped import shipped_editions
from tests.designs import off_main_road, rulebook, street

EXAMPLE = (Path(__file__).parents[2] / "docs" / "examples" / "made-up-shire.yaml").read_bytes()
pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("width", "rise", "outcomes"),
    [(8.2, 9, ["complies", "complies"]), (8.19, 9.01, ["fails", "departure"]), (9, 11.01, ["complies", "fails"])],
)
def test_a_fifth_council_assesses_a_design(width, rise, outcomes):
    freeze(import_edition(EXAMPLE))
    design = off_main_road(street("A", "avenue", carriageway_width=width, profile=[[0, 0], [100, rise]]))
    found = assess(parse_proposal(design), [edition_named("made-up-shire").rulebook]).findings
    assert [f.outcome for f in found] == [*outcomes, "needs_judgement"]
    assert {f.standard for f in found} == {"made-up-shire"}


def test_an_import_is_a_draft_and_never_replaces_an_edition():
    import_edition(EXAMPLE)
    with pytest.raises(InputError, match="There is no standard made-up-shire"):
        edition_named("made-up-shire")
    with pytest.raises(InputError, match="already exists"):
        import_edition(EXAMPLE)


def test_a_variation_holds_only_its_changes():
    changes = {
        "standard": "variation",
        "based_on": "swan-d1@2008",
        "tables": [{"key": "flattest", "rows": [[0.6, 0.3]]}],
    }
    draft = import_edition(yaml.safe_dump(changes).encode())
    assert differences(rulebook("swan-d1@2008"), draft.rulebook) == ["table flattest, desirable: 0.5 -> 0.6"]


@pytest.mark.parametrize("shipped", shipped_editions(), ids=lambda edition: str(edition.rulebook))
def test_an_export_reads_back_the_same(shipped):
    copy = import_edition(yaml.safe_dump(shipped.rulebook.as_data()).encode(), "copy").rulebook
    assert copy.as_data() == shipped.rulebook.as_data() | {"edition": "copy"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"8.2, 9, 11]", b"8.2, 9]", r"tables\[streets\] has 3 cells in row 2"),
        (b"8.2, 9, 11]", b"wide, 9, 11]", "needs a number"),
        (b"key: width, ", b"", "must be lists whose items each have a key"),
        (b"key: grade, ", b"key: width, ", "width appears twice"),
        (b"name: Made", b"includes: ../secret.yaml\nname: Made", "no shared file"),
    ],
)
def test_a_faulty_file_is_refused_at_its_place(old, new, message):
    with pytest.raises(InputError, match=message):
        import_edition(EXAMPLE.replace(old, new))
