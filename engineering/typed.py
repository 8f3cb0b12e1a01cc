"""Numbers as people type them: 5.5, "5,5", "5.5 m", "5500 mm", "3%" or "1 in 40"."""

import re
import unicodedata

_SPELLINGS = {
    "m": {"m": 1.0, "metres": 1.0, "metre": 1.0, "meters": 1.0, "mm": 0.001, "cm": 0.01, "km": 1000.0}
    | dict.fromkeys(("millimetres", "millimeters"), 0.001)
    | dict.fromkeys(("ft", "feet", "foot"), 0.3048),
    "km/h": dict.fromkeys(("km/h", "km/hr", "kmh", "kph"), 1.0) | {"mph": 1.609344},
    "mm": {"millimetres": 1.0, "cm": 10.0, "m": 1000.0},
    "m²": dict.fromkeys(("m2", "sqm"), 1.0),
    "%": dict.fromkeys(("%", "per cent", "percent"), 1.0),
}
_DIGITS = r"[-+]?(?:\d[\d.,' ]*|[.,]\d+)"


def scale_of(written: str, unit: str) -> float | None:
    """How many of a field's unit the unit written makes, or None if it is no such unit."""
    written = unicodedata.normalize("NFKC", written).strip().lower()
    return 1.0 if written in ("", unit, unit.removesuffix("s")) else _SPELLINGS.get(unit, {}).get(written)


def is_unit(written: str) -> bool:
    others = ("in", "inch", "inches", "yd", "yards", "miles", "m/s", "m/m", "deg", "degrees", "°", "‰", "ratio")
    return (written := written.strip().lower()) in others or any(written in each for each in _SPELLINGS.values())


def typed_number(text: str, unit: str = "", decimal_comma: bool = False, scale: float = 1.0) -> float:
    """Raises ValueError. `scale` is for a number with no unit of its own, as a column's heading may say."""
    text = unicodedata.normalize("NFKC", text).strip().lower().replace("\u2212", "-").removeprefix("$" * (unit == "$"))
    if unit == "%" and (ratio := re.fullmatch(rf"1\s*(?:in|:)\s*({_DIGITS})", text)):
        if run := _digits(ratio[1], decimal_comma):
            return round(100 / run, 4)
    elif (parts := re.fullmatch(rf"({_DIGITS})(?:e([-+]?\d\d?))?(.*)", text)) and (own := scale_of(parts[3], unit)):
        value = _digits(parts[1], decimal_comma) * 10.0 ** int(parts[2] or 0)
        return round(value * (own if parts[3].strip() else scale), 9)
    raise ValueError(text)


def _digits(text: str, decimal_comma: bool) -> float:
    text = re.sub(r"(?<=\d)[' ](?=\d{3}\b)", "", text.strip())
    point, group = (",", ".") if decimal_comma else (".", ",")
    if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{point}\d*)?", text):
        if decimal_comma and text.count(".") == 1 and "," not in text:
            raise ValueError(text)  # 1.200 could be either.
        text = text.replace(group, "")
    return float(text.replace(",", "."))
