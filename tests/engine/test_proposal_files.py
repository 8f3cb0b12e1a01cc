import json

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from assessments.samples import PROPOSAL
from engineering.errors import InputError
from engineering.geometry.layout import laid_out
from engineering.proposal import json_schema
from engineering.readers import read_bytes, read_path

TEXT = "standards: [queensland-streets]\nstreets:\n  - {name: Café Lane, class: collector, length: 50}\n"


def refusal(text, name="proposal.yaml"):
    with pytest.raises(InputError) as error:
        read_bytes(text if isinstance(text, bytes) else text.encode(), name)
    return str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("name", ["p.yaml", "p.json", "p.txt"])
def test_a_file_reads_the_same_however_it_was_saved(encoding, name):
    text = TEXT if name == "p.yaml" else json.dumps(yaml.safe_load(TEXT), ensure_ascii=False, indent="\t")
    assert (
        read_bytes(text.replace("\n", "\r\n").encode(encoding), name).proposal
        == read_bytes(TEXT.encode(), "p.yaml").proposal
    )


def test_names_that_look_like_other_things_stay_as_typed():
    lots = read_bytes(
        b"lots: [{name: 012}, {name: No}, {name: 12}, {name: 2026-12-21}, {name: 1:40}]", "p.yaml"
    ).proposal.lots
    assert [lot.name for lot in lots] == ["012", "No", "12", "2026-12-21", "1:40"]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ("verge_widht: 3", "streets[A].verge_widht is not a known field. Did you mean verge_width?"),
        ("carriageway_width: -7.5", "streets[A].carriageway_width must be more than 0, not -7.5."),
        ("carriageway_width: 5500", "must be 200 or less"),
        ("carriageway_width: true", "must be a number"),
        ("carriageway_width: NaN", "finite"),
        ("footpaths: 3", "footpaths must be 2 or less"),
        ("crossfall: 2, crossfall: 3", "crossfall is repeated on line 1"),
        ("plan: {elements: [{arc: 10, turn: left}]}", "streets[A].plan.elements[item 1] needs its radius."),
        ("plan: {start: [0, 0], elements: [{straight: 10}]}", "needs a bearing"),
        ("length: 90, plan: {elements: [{straight: 10}]}", "length of 90 m but a plan 10 m long"),
        ("length: 50, devices: [{chainage: 80, speed: 20}]", "chainage 80 is not on A, which runs from 0 to 50"),
        ("profile: [[0, 0], [50, 1, -5]]", "profile[item 2] has a negative vertical curve length"),
    ],
)
def test_an_impossible_street_is_refused_by_field(fields, message):
    assert message in refusal(f"streets: [{{name: A, {fields}}}]")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"# nothing\n", "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"AC1032\0\0", "DWG"),
        (b"\x01\x00\x00\x00\x05", "not a text file"),
        (b"Dear council, please find attached", "not a proposal"),
        (b"streets: [{name: A", "cut short at line"),
        (b"format: 2", "Upgrade"),
        (b"streets: [{name: A}, {name: A}]", "2 items named A"),
        (b"streets: [{name: A}]\nintersections: [{major: B, minor: A}]", "names the street B"),
        (b"design: /etc/passwd", "cannot be followed here"),
        (b"title: !!python/object/apply:os.getcwd []", "broken"),
        (b"title: &a [*a]", "nests"),
        (b"title: " + b"[" * 100 + b"]" * 100, "nests"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_the_cause(content, message):
    assert message in refusal(content)


def test_aliases_cannot_multiply_without_limit():
    levels = "".join(f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 10)}]\n" for n in range(1, 12))
    assert "values" in refusal(f"k0: &k0 [1]\n{levels}")


def test_broken_json_is_refused_with_its_place():
    assert "line 2" in refusal('{"streets":\n [', "p.json")


def test_a_misspelt_street_is_not_quietly_added_to_a_design(tmp_path):
    (tmp_path / "design.yaml").write_text(TEXT)
    (tmp_path / "p.yaml").write_text("design: design.yaml\nstreets: [{name: Cafe Lane, verge_width: 3}]")
    with pytest.raises(InputError, match=r"Cafe Lane.* is not in the design file"):
        read_path(tmp_path / "p.yaml")


def test_the_schema_accepts_what_is_read_and_refuses_an_unknown_key():
    data = laid_out(read_path(PROPOSAL).proposal).proposal.as_data()
    jsonschema.validate(data, json_schema())
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(data | {"stretes": []}, json_schema())


@given(st.integers(0, len(TEXT)), st.binary(max_size=6), st.integers(0, 5))
def test_damaged_yaml_gives_a_proposal_or_a_refusal(position, noise, cut):
    content = TEXT.encode()
    try:
        assert read_bytes(content[:position] + noise + content[position + cut :], "p.yaml").proposal.format == 1
    except InputError as error:
        assert error.problems


def test_one_stray_byte_does_not_garble_the_other_names():
    reading = read_bytes("streets: [{name: Bähr}]\n# ".encode() + b"\xeb\n", "a.yaml")
    assert (reading.proposal.streets[0].name, "line 2" in reading.notes[0]) == ("Bähr", True)
