"""A street's fields from headings and cells as people write them."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Any

from engineering.errors import InputError
from engineering.proposal import Street
from engineering.proposal.quantities import field_label, field_rules
from engineering.readers.reading import plain_name
from engineering.typed import is_unit, scale_of, typed_number
from engineering.wording import listed, words

USES = {"houses": "house", "units": "unit"}
_OTHER_NAMES = {
    "name": ("street", "street name", "road", "road name", "alignment"),
    "class": ("street class", "road class", "classification", "hierarchy"),
    "carriageway_width": ("carriageway",),
    "verge_width": ("verge",),
    "reserve_width": ("reserve", "road reserve", "road reserve width"),
    "crossfall": ("cross fall",),
    "kerb": ("kerb type",),
    "parking_spaces": ("parking",),
}
_UNDECIDED = ("tbc", "tba", "?")
_BLANKS = ("", "-", "–", "—", "n/a", "na", "null", *_UNDECIDED)
_TRUTHS = dict.fromkeys(("yes", "y", "true", "1", "x", "✓"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_SIDES = {"none": 0, "one": 1, "one side": 1, "both": 2, "both sides": 2, "two": 2}


def simplified(heading: object) -> str:
    """Lower-case words, without any unit in brackets."""
    return " ".join(
        re.findall(r"[^\W_]+", re.sub(r"[(\[].*[)\]]", "", unicodedata.normalize("NFKC", str(heading)).lower()))
    )


@cache
def _fields() -> dict[str, str]:
    plain = [name for name, rules in field_rules(Street).items() if rules.get("type") not in (None, "array", "object")]
    names = {simplified(text): name for name in plain for text in (field_label(Street, name)[0], name)}
    return (
        names | {other: name for name, others in _OTHER_NAMES.items() for other in others} | {use: use for use in USES}
    )


def field_named(heading: object) -> str | None:
    name = simplified(heading)
    return _fields().get(name) or _fields().get(re.sub(r" (in )?(m|metres|km h)$", "", name))


def street_from(cells: Sequence[tuple[str, object]], place: str, decimal_comma: bool = False) -> dict[str, Any]:
    """`cells` pairs each known heading with its value. `place` names the row in errors."""
    street: dict[str, Any] = {}
    problems, uncounted = [], False
    for heading, cell in cells:
        field, text = field_named(heading) or "", plain_name("" if cell is None else str(cell))
        if text.lower() in _BLANKS:
            uncounted |= field in USES and text.lower() in _UNDECIDED
            continue
        try:
            value = _value(field, heading, cell, text, decimal_comma)
        except ValueError as error:
            problems.append(f"{place}, {plain_name(heading)}: {text!r} is not {error}.")
            continue
        if field in USES:
            street.setdefault("uses", {})[USES[field]] = value
        else:
            street[field] = value
    if problems:
        raise InputError(problems)
    if uncounted:
        street.pop("uses", None)  # The rest alone would count as all that the street serves.
    return street


def _value(field: str, heading: str, cell: object, text: str, decimal_comma: bool) -> object:
    rules, code = field_rules(Street).get(field, {"type": "number"}), simplified(text).replace(" ", "_")
    if field == "name":
        text = re.sub("^'(?=[=+@-])", "", text)
        return text.removesuffix(".0") if isinstance(cell, float) else text
    if rules["type"] == "boolean":
        if text.lower() not in _TRUTHS:
            raise ValueError("yes or no")
        return _TRUTHS[text.lower()]
    if rules["type"] == "string":
        options = {option.replace("_", ""): option for option in rules.get("enum", ())}
        if options and code.replace("_", "") not in options:
            raise ValueError(listed(map(words, options.values()), "or"))
        return options.get(code.replace("_", ""), code)
    unit = "" if field in USES else field_label(Street, field)[1]
    stated = next(filter(is_unit, re.findall(r"[(\[](?:in )?([^()\[\]]*)[)\]]", heading)), "")
    if (scale := scale_of(stated, unit)) is None:
        raise ValueError(f"readable under a heading in {stated}. Give it {f'in {unit}' if unit else 'no unit'}")
    if unit == "%" and re.fullmatch(r"[\d.,]+", text):
        if re.search(r"1 ?(in|:)", heading, re.I):
            text = f"1 in {text}"
        elif re.fullmatch(r"0?[.,](0\d*[1-9]|1)\d*", text):
            raise ValueError("plainly a percentage or a fraction. Write it with its sign, as 3%")
    try:
        return (
            _SIDES[text.lower()]
            if unit == "sides" and text.lower() in _SIDES
            else typed_number(text, unit, decimal_comma and isinstance(cell, str), scale)
        )
    except ValueError:
        raise ValueError(f"a number{f' in {unit}' if unit else ''} that can be read only one way") from None
