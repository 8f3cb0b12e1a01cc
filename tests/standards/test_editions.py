import re
from datetime import date
from pathlib import Path
from typing import get_args

import pytest

import engineering
from accounts.models import Council
from engineering.assess import check_rulebook
from engineering.errors import InputError
from engineering.proposal.quantities import Setting
from engineering.rulebook import parse_rulebook
from standards import models
from standards.models import Adoption, Edition, FrozenEdition, Table
from standards.services import edition_named, load_shipped_editions, publish
from standards.shipped import shipped_editions
from tests.designs import FIRST, LATEST, rulebook

each_edition = pytest.mark.parametrize(
    "shipped", shipped_editions(), ids=lambda edition: f"{edition.standard}@{edition.name}"
)
pytestmark = pytest.mark.django_db


@each_edition
def test_an_edition_comes_back_from_the_database_whole(shipped):
    stored = edition_named(str(shipped.rulebook))
    assert stored.stored_rulebook().as_data() == shipped.rulebook.as_data()
    assert stored.stored_rulebook().content_hash == stored.content_hash


@each_edition
def test_the_register_says_truly_how_each_section_is_treated(shipped):
    for section in shipped.rulebook.sections:
        tests = {clause.test for clause in shipped.rulebook.clauses if clause.clause == section.section}
        expected = "automatic" if tests - {"checklist", "lodgement"} else "judgement" if tests else "background"
        assert (section.section, section.treatment) == (section.section, expected)


@pytest.mark.parametrize(
    ("edition", "counts"), [(FIRST, [7, 14, 10, 8, 4, 6, 3]), (LATEST, [8, 14, 10, 8, 4, 6, 3, 12, 14, 11])]
)
def test_the_register_has_every_section_in_the_source_s_contents(edition, counts):
    numbered = [f"{chapter}.{n}" for chapter, count in enumerate(counts, 1) for n in range(1, count + 1)]
    assert [section.section for section in rulebook(edition).sections] == [*numbered, f"{len(counts) + 1}.0"]


def test_no_python_in_the_engine_names_a_standard_or_a_class():
    names = {
        name for e in shipped_editions() for name in (e.standard, *e.rulebook.classes()) if re.search("[-_]", name)
    }
    names -= set(get_args(Setting))
    source = "".join(file.read_text() for file in Path(engineering.__file__).parent.rglob("*.py"))
    assert [name for name in names if re.search(rf"\b{name}\b", source)] == []


def test_loading_again_changes_nothing():
    before = list(Edition.objects.values())
    Edition.objects.update(shipped_digest="")
    load_shipped_editions()
    load_shipped_editions()
    assert list(Edition.objects.values()) == before


def test_a_corrected_shipped_edition_is_a_new_printing_beside_the_old():
    old = edition_named(FIRST)
    Edition.objects.filter(pk=old.pk).update(content_hash="0" * 64, shipped_digest="of older files")
    load_shipped_editions()
    assert (edition_named(FIRST).printing, edition_named("queensland-streets").name) == (2, "1993-commentary")
    assert old.tables.count() == edition_named(FIRST).tables.count()


def test_a_published_edition_refuses_change():
    edition = edition_named(FIRST)
    for change in (edition.save, edition.delete, edition.tables.first().save, edition.clauses.first().delete):
        with pytest.raises(FrozenEdition):
            change()


def test_an_edition_altered_behind_the_models_is_caught_by_its_hash(monkeypatch):
    monkeypatch.setattr(models, "_RULEBOOKS", {})
    Table.objects.filter(key="crossfalls").update(rows=[[0, 99]])
    with pytest.raises(FrozenEdition, match="no longer matches its hash"):
        _ = edition_named(FIRST).rulebook


def test_a_council_s_latest_adoption_in_force_governs():
    council, first, latest = Council.objects.create(name="C", slug="c"), edition_named(FIRST), edition_named(LATEST)
    Adoption.objects.create(council=council, edition=first, starts_on=date(2020, 1, 1))
    Adoption.objects.create(council=council, edition=latest, starts_on=date(2025, 7, 1), ends_on=date(2025, 12, 31))
    days = [date(2019, 12, 31), date(2025, 6, 30), date(2025, 7, 1), date(2025, 12, 31), date(2026, 1, 1)]
    assert [[a.edition for a in Adoption.objects.in_force(council, day)] for day in days] == [
        [],
        [first],
        [latest],
        [latest],
        [first],
    ]


@pytest.mark.parametrize(
    ("name", "message"),
    [("queensland-street", "Did you mean queensland-streets"), ("queensland-streets@2001", "1993-commentary and 1993")],
)
def test_an_unknown_edition_is_refused_with_those_that_exist(name, message):
    with pytest.raises(InputError, match=message):
        edition_named(name)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"measure": "verge_widht"}, "Did you mean verge_width"),
        ({"limit": "widths.none"}, "no such table and column"),
        ({"where": {"colour": "red"}}, "uses the fact colour"),
        ({"measure": "crossfall"}, "in %, with widths.verge, in m"),
    ],
)
def test_a_clause_that_points_at_nothing_cannot_be_published(change, message):
    data = {
        "standard": "small",
        "edition": "1",
        "name": "Small",
        "tables": [
            {
                "key": "widths",
                "title": "Widths",
                "source": "1",
                "columns": [{"name": "verge", "unit": "m"}],
                "rows": [[3]],
            }
        ],
        "clauses": [{"key": "verge", "clause": "1", "measure": "verge_width", "test": "min", "limit": "widths.verge"}],
    }
    check_rulebook(parse_rulebook(data))
    data["clauses"][0] |= change
    with pytest.raises(InputError, match=message):
        publish(parse_rulebook(data))


@each_edition
def test_anyone_can_read_the_register_and_the_tables(client, shipped):
    address = f"/standards/{shipped.standard}/{shipped.name}/"
    register, tables = client.get(address).text, client.get(f"{address}tables/").text
    assert all(f">{section.section}<" in register for section in shipped.rulebook.sections)
    assert all(f'id="{table.key}"' in tables for table in shipped.rulebook.tables)
