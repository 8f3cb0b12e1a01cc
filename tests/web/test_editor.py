import io
import json
from datetime import timedelta
from functools import partial
from pathlib import Path

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import Council, Role
from assessments import services, tasks
from assessments.models import Finding, ImpactChunk
from engineering.assess.sense import classes_without_rows, crossed_limits
from engineering.errors import InputError
from engineering.rulebook import parse_rulebook
from engineering.rulebook.cells import Layout
from engineering.rulebook.differences import differences
from standards import drafts
from standards.editor.clauses import ClauseForm
from standards.editor.columns import ColumnsForm
from standards.models import Adoption, FrozenEdition
from standards.services import edition_named, import_edition, load_shipped_editions, publish_by_command
from standards.shipped import read_edition, shipped_editions
from standards.workbooks import as_workbook, read_workbook
from tests.designs import FIRST, LATEST, rulebook
from tests.web.conftest import DESIGN, lodge, signed_in, staff, upload, variation

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "docs/examples/made-up-shire.yaml"
each_edition = pytest.mark.parametrize("shipped", [e.rulebook for e in shipped_editions()], ids=str)


@pytest.fixture
def administrator(council):
    return staff(council, Role.ADMINISTRATOR)


@pytest.fixture
def edition(administrator, council):
    return variation(administrator, council)


def save_table(user, edition, key, change, **more):
    rows = Layout(edition.rulebook.lookups[key].table).texts
    change(rows)
    data = {"cell": [cell for row in rows for cell in row], "version": edition.version, **more}
    response = signed_in(user).post(f"/standards/_drafts/{edition.pk}/tables/{key}/", data)
    edition.refresh_from_db()
    return response


def steepest(desirable):
    return lambda rows: rows[0].__setitem__(1, desirable)


@each_edition
def test_a_workbook_saved_again_reads_back_the_same(shipped):
    openpyxl.load_workbook(io.BytesIO(as_workbook(shipped))).save(saved := io.BytesIO())
    assert read_workbook(saved.getvalue()).content_hash == shipped.content_hash


@each_edition
def test_saving_any_clause_untouched_changes_nothing(shipped):
    for clause in shipped.clauses:
        shown = ClauseForm(shipped, clause.as_data())
        form = ClauseForm(shipped, clause.as_data(), as_shown(shown))
        assert form.is_valid(), (clause.key, form.errors)
        assert type(clause).model_validate(form.edited(set())) == clause


def test_a_bad_cell_is_named_and_the_rest_of_the_edit_is_kept(administrator, edition):
    def change(rows):
        rows[0][1], rows[1][1] = "steep", "11.5%"

    page = save_table(administrator, edition, "grades", change).text
    assert "Grades, row 1, Desirable (%): “steep” is not a number." in page
    assert 'value="11.5%"' in page
    assert "repeats the keys" in save_table(administrator, edition, "grades", lambda rows: rows.append(rows[0])).text
    assert edition.version == 0


def test_two_administrators_get_a_conflict(administrator, edition):
    save_table(administrator, edition, "grades", steepest("10"))
    assert "Someone else changed" in save_table(administrator, edition, "grades", steepest("11"), version=0).text
    assert differences(rulebook(), edition.rulebook) == [
        "table grades, access_place / access_street, desirable: 12 -> 10",
        "table grades, access_place / access_street, provenance of the row: nothing -> amended",
    ]
    assert edition.changes.first().author == administrator


@pytest.mark.parametrize(("desirable", "published"), [("20", True), ("20.1", False)])
def test_a_desirable_limit_beyond_the_absolute_cannot_be_published(administrator, edition, desirable, published):
    save_table(administrator, edition, "grades", steepest(desirable))
    signed_in(administrator).post(
        f"/standards/_drafts/{edition.pk}/", {"publish": "", "publish-reason": "Why.", "version": edition.version}
    )
    edition.refresh_from_db()
    assert bool(edition.published_at) is published


def test_a_class_with_no_row_is_pointed_out(administrator, edition):
    save_table(administrator, edition, "grades", lambda rows: rows.pop(1))
    assert "Grades has no row for collector." in classes_without_rows(edition.rulebook)


def test_a_broken_example_must_be_accepted_before_publishing(administrator, edition):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/"
    client.post(
        address,
        {"example": "", "example-proposal": SimpleUploadedFile("a.json", json.dumps(DESIGN).encode()), "version": 0},
    )
    edition.refresh_from_db()
    save_table(administrator, edition, "grades", steepest("2"))
    with pytest.raises(InputError, match="max grade of Side Street was complies, and is now departure"):
        drafts.publish(administrator, edition, edition.version, "Why.")
    client.post(address, {"renew": "a.json", "version": edition.version})
    drafts.publish(administrator, edition, edition.version + 1, "Why.")
    with pytest.raises(FrozenEdition), drafts.editing(administrator, edition, edition.version):
        pass


def test_a_clause_is_tried_added_and_retired(administrator, edition):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/clauses/"
    clause = {
        "clause": "99",
        "measure": "grade",
        "where": "class is access_place\nvalue above 13",
        "test": "max",
        "limit": "grades.desirable",
        "version": 0,
    }
    assert [(f.subject, f.outcome) for f in client.post(address, clause | {"try": ""}).context["findings"]] == [
        ("Hakea Place", "fails")
    ]
    assert "in m, with" in client.post(address, clause | {"measure": "verge_width"}).text
    client.post(address, clause)
    assert "clause grade: added" in differences(rulebook(), edition.rulebook)
    client.post(f"{address}grade/", clause | {"retire": "", "version": 1})
    assert edition.rulebook.clauses == rulebook().clauses


def test_filled_warrant_curves_are_plotted_and_can_be_confirmed(administrator, council):
    edition = variation(administrator, council, "tmr-part-4a")
    points = [["70", "1", "0", "50", ""], ["70", "1", "800", "5", ""]]
    save_table(administrator, edition, "normal_warrants", lambda rows: rows.extend(points), confirmed="on")
    assert edition.rulebook.lookups["normal_warrants"].table.provenance == "printed"
    assert (
        "Graph of Warrant"
        in signed_in(administrator).get(f"/standards/_drafts/{edition.pk}/tables/normal_warrants/").text
    )


def test_only_its_owner_can_change_a_standard(administrator, council, edition):
    other = Council.objects.create(name="Other", slug="other")
    for user, owner, code in (
        (administrator, council, rulebook()),
        (staff(other, Role.ADMINISTRATOR), other, edition.rulebook),
    ):
        with pytest.raises(InputError, match="belongs to"):
            drafts.start(user, owner, code)


def test_a_preview_lists_what_would_change_and_a_lodged_application_keeps_its_edition(
    checked, draft, applicant, administrator, council, edition
):
    save_table(administrator, edition, "grades", steepest("2"))
    client, record = signed_in(administrator), list(Finding.objects.values())
    client.post(f"/standards/_drafts/{edition.pk}/impact/")
    tasks.preview_impact(ImpactChunk.objects.get().pk)
    changes = client.get(f"/standards/_drafts/{edition.pk}/impact/").context["changes"]
    assert [(c["title"], c["was"], c["now"]) for c in changes] == [("Steepest grade", "complies", "departure")]
    drafts.publish(administrator, edition, edition.version, "Why.")
    with pytest.raises(InputError, match="in the past"):
        drafts.adopt(administrator, council, edition, council.today() - timedelta(1))
    adoption = drafts.adopt(administrator, council, edition, council.today())
    load_shipped_editions()
    later = services.start_application(applicant, council, "Later", "", upload("a.json", json.dumps(DESIGN).encode()))
    assert (list(lodge(applicant, later).editions.all()), draft.governing_editions()) == (
        [edition],
        [edition_named(LATEST)],
    )
    assert list(Finding.objects.values()) == record
    drafts.withdraw(administrator, adoption)
    assert [a.edition for a in Adoption.objects.in_force(council, council.today())] == [edition_named(LATEST)]


def test_an_engineer_sees_one_application_under_another_edition(checked, draft, council):
    client, address = signed_in(staff(council)), f"/applications/{draft.pk}/reassess/"
    client.post(address, {"edition": edition_named(FIRST).pk})
    tasks.preview_impact(ImpactChunk.objects.get().pk)
    assert "1 of 1 application assessed under Queensland Streets, 1993" in client.get(address).text


def as_shown(form):
    return {field.name: "" if field.value() is None else field.value() for field in form}


@each_edition
def test_saving_any_tables_columns_untouched_changes_nothing(shipped):
    for table in shipped.tables:
        form = ColumnsForm(table.as_data(), as_shown(ColumnsForm(table.as_data())))
        assert form.is_valid(), (table.key, form.errors)
        assert type(table).model_validate(form.edited()) == table


def test_a_key_and_a_column_are_added_but_one_in_use_cannot_be_removed(administrator, edition):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/tables/grades/columns/"
    shown, first = as_shown(client.get(address).context["form"]), rulebook().lookups["grades"].table.rows[0].values
    assert "no such table and column" in client.post(address, shown | {"columns-0-name": "", "version": 0}).text
    assert "no such table and column" in client.post(address, shown | {"remove": "", "version": 0}).text
    client.post(
        address, shown | {"keys-1-name": "Bus route", f"columns-{len(first) - 1}-name": "On bends", "version": 0}
    )
    table = edition.rulebook.lookups["grades"].table
    assert (table.headings[1], table.headings[-1]) == ("bus_route", "on_bends")
    assert table.rows[0].values == (first[0], "any", *first[1:], None)


def test_a_heading_is_added_across_the_top(administrator, edition):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/tables/leg_lengths/columns/"
    shown, before = as_shown(client.get(address).context["form"]), rulebook().lookups["leg_lengths"].table
    client.post(address, shown | {"across": f"10; {shown['across']}", "version": 0})
    key, *values = before.rows[0].values
    assert edition.rulebook.lookups["leg_lengths"].table.rows[0].values == (key, None, *values)


def test_a_clauses_exceptions_remarks_and_arithmetic_need_no_yaml(administrator, edition):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/clauses/"
    clause = {"clause": "99", "measure": "grade", "test": "max", "limit": "grades.desirable", "try": "", "version": 0}
    more = {
        "limit-times": "0.5",
        "limit-plus": "1",
        "limit-keys": "class is access_place",
        "remarks": "value above 13: Steep.",
    }
    failed = [f for f in client.post(address, clause | more).context["findings"] if f.outcome == "fails"]
    assert [(f.subject, f.limit, "Steep." in f.working) for f in failed] == [("Hakea Place", 12 * 0.5 + 1, True)]
    excused = client.post(address, clause | more | {"unless": "class is access_place and value below 14"})
    assert {finding.outcome for finding in excused.context["findings"]} == {"complies"}


@pytest.mark.parametrize(("absolute", "crossed"), [(12, False), (11.9, True)])
def test_limits_that_cross_between_two_tables_are_caught(absolute, crossed):
    table = {
        "key": "steepest",
        "title": "Steepest",
        "source": "1",
        "columns": [{"name": "grade", "unit": "%"}],
        "rows": [[absolute]],
    }
    clause = {
        "key": "ours",
        "clause": "2.10",
        "measure": "grade",
        "test": "max",
        "limit": "grades.desirable",
        "absolute": "steepest.grade",
    }
    data = rulebook().as_data()
    assert (
        bool(list(crossed_limits(parse_rulebook(data | {"tables": [*data["tables"], table], "clauses": [clause]}))))
        is crossed
    )


def test_the_grey_band_and_errata_are_edited(administrator, edition):
    sent = {"name": "Ours", "grey_band": "5", "errata": "One.\r\n\r\nTwo.", "version": 0}
    signed_in(administrator).post(f"/standards/_drafts/{edition.pk}/details/", sent)
    edition.refresh_from_db()
    assert (edition.rulebook.grey_band, edition.rulebook.errata) == (5, ("One.", "Two."))


def test_a_change_from_the_command_line_has_an_author():
    draft = import_edition(EXAMPLE.read_bytes(), operator="installer")
    publish_by_command(draft, "installer", "First.")
    assert [(c.made_by, c.text) for c in draft.changes.all()] == [
        ("installer, at the command line", text) for text in ("Published. First.", "Imported.")
    ]


def test_a_workbook_that_libreoffice_saved_reads_back_the_same():
    assert read_workbook((ROOT / "tests/fixtures/saved-by-libreoffice.xlsx").read_bytes()) == read_edition(
        EXAMPLE.read_bytes()
    )


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"where": "class is acess_place"}, "Did you mean access_place?"),
        ({"unless": "class is not colector"}, "Did you mean collector?"),
        ({"where": "setting is residental"}, "Did you mean residential?"),
        ({"remarks": "kerb is barier: High."}, "Did you mean barrier?"),
        ({"where": "bus_route is maybe"}, "Choose from yes or no."),
    ],
)
def test_a_mistyped_condition_cannot_switch_a_clause_off(administrator, edition, change, said):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/clauses/max_grade/"
    assert said in client.post(address, as_shown(client.get(address).context["form"]) | change | {"version": 0}).text


def test_a_table_refuses_a_class_that_does_not_exist_and_a_negative_width(administrator, edition):
    verge = rulebook().lookups["residential_streets"].table.headings.index("verge")
    for column, text, said in ((0, "acess_place", "Did you mean access_place?"), (verge, "-0.1", "cannot be negative")):
        change = partial(lambda place, typed, rows: rows[0].__setitem__(place, typed), column, text)
        assert said in save_table(administrator, edition, "residential_streets", change).text
    assert (
        save_table(administrator, edition, "residential_streets", lambda r: r[0].__setitem__(verge, "0")).status_code
        == 302
    )


def test_clauses_follow_a_column_that_is_renamed(administrator, edition):
    client, address = signed_in(administrator), f"/standards/_drafts/{edition.pk}/tables/grades/columns/"
    client.post(address, as_shown(client.get(address).context["form"]) | {"columns-0-name": "Usual", "version": 0})
    assert "clause max_grade, limit: grades.desirable -> grades.usual" in differences(rulebook(), edition.rulebook)
