import pytest

from engineering.errors import InputError
from engineering.frozen import validated
from engineering.rulebook import OutsideTable, Table
from engineering.rulebook.lookup import Lookup


def table(rows=([20, 100], [40, 300]), keys=None, **options):
    keys = keys or [{"name": "speed", **options}]
    return Lookup(
        validated(
            Table,
            {
                "key": "t",
                "title": "T",
                "source": "1",
                "keys": keys,
                "columns": [{"name": "length"}],
                "rows": list(rows),
            },
        )
    )


@pytest.mark.parametrize(
    ("between", "value", "provenance"),
    [("interpolate", 150, "derived"), ("higher", 300, "printed"), ("lower", 100, "printed")],
)
def test_between_rows_the_key_says_what_to_do(between, value, provenance):
    cell = table(between=between).cell("length", (25.0,))
    assert (cell.value, cell.provenance) == (value, provenance)


@pytest.mark.parametrize(
    ("between", "speed"),
    [("exact", 25.0), ("interpolate", 19.99), ("interpolate", 40.01), ("higher", 19.0), ("lower", 41.0)],
)
def test_nothing_is_extrapolated(between, speed):
    with pytest.raises(OutsideTable, match="gives no figure for speed"):
        table(between=between).cell("length", (speed,))


def test_the_nearest_row_stands_in_only_on_the_side_that_the_key_allows():
    lookup = table(between="interpolate", below="nearest")
    assert lookup.cell("length", (5.0,)).value == 100
    with pytest.raises(OutsideTable, match="runs from 20 to 40"):
        lookup.cell("length", (50.0,))


def test_a_key_may_run_across_the_top():
    keys = [{"name": "class"}, {"name": "speed", "between": "interpolate"}]
    data = {"key": "t", "title": "T", "source": "1", "keys": keys, "columns": [{"name": "length"}], "across": [20, 40]}
    lookup = Lookup(validated(Table, data | {"rows": [["a", 1, 3], ["b", 10, 30]]}))
    assert lookup.cell("length", ("b", 30.0)).value == 20


def test_a_row_of_its_own_comes_before_any():
    lookup = table([["any", 1], [["a", "b"], 2]], [{"name": "class"}])
    assert [lookup.cell("length", (name,)).value for name in "abc"] == [2, 2, 1]


def test_a_second_hand_row_stays_second_hand_when_interpolated():
    lookup = table([[20, 100], [40, 300, {"provenance": "second-hand"}]], between="interpolate")
    assert [lookup.cell("length", (speed,)).provenance for speed in (20.0, 30.0)] == ["printed", "second-hand"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[20, 1], [20, 2]], "repeats the keys of row 1 in row 2"),
        ([[20]], "1 cells in row 1"),
        ([["fast", 1]], "needs a number"),
    ],
)
def test_a_malformed_table_is_refused(rows, message):
    with pytest.raises(InputError, match=message):
        table(rows, between="higher")
