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


def test_the_nearest_row_may_stand_in_wholly_or_only_to_fail():
    lookup = table(between="interpolate", below="nearest", above="nearest_to_fail")
    below, above = lookup.cell("length", (5.0,)), lookup.cell("length", (50.0,))
    assert (below.value, bool(below.beyond), above.value, bool(above.beyond)) == (100, False, 300, True)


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
