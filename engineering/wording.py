"""Numbers, units and lists as an engineer writes them."""

import difflib
import math
from collections.abc import Iterable

SYMBOLS = ("%", "°")
SINGULARS = {
    "accesses": "access",
    "devices": "device",
    "dwellings": "dwelling",
    "bins": "bin",
    "lanes": "lane",
    "legs": "leg",
    "levels": "level",
    "lots": "lot",
    "moves": "move",
    "sides": "side",
    "spaces": "space",
    "streets": "street",
    "trips": "trip",
    "units": "unit",
    "vehicles": "vehicle",
    "vehicles a day": "vehicle a day",
}


def number(value: float) -> str:
    """To two decimals at most, with thousands marked from 10,000."""
    text = f"{value:,.2f}" if abs(value) >= 10_000 else f"{value:.2f}"
    text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def quantity(value: float | str | bool, unit: str = "") -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return words(value)
    if unit == "$":
        return f"{'-' * (value < 0)}${abs(value):,.0f}"
    if not unit or unit in SYMBOLS:
        return number(value) + unit
    return f"{number(value)} {SINGULARS.get(unit, unit) if value == 1 else unit}"


def words(code: str) -> str:
    return code.replace("_", " ")


def sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]


def listed(items: Iterable[str], joiner: str = "and", most: int | None = None) -> str:
    names = list(items)
    if most is not None and len(names) > most + 1:
        names[most:] = [f"{len(names) - most} more"]
    return f"{', '.join(names[:-1])} {joiner} {names[-1]}" if len(names) > 1 else "".join(names)


def numbered(items: Iterable[str]) -> str:
    return "\n".join(f"{position}. {item}" for position, item in enumerate(items, 1))


def span(start: float, end: float) -> str:
    first, last = number(start), number(end)
    return f"chainage {first}" if first == last else f"chainage {first} to {last}"


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    close = difflib.get_close_matches(word.lower().replace(" ", "_"), list(choices), n=1, cutoff=0.7)
    return f" Did you mean {close[0]}?" if close else ""


def round_up(value: float, step: float = 0.1) -> float:
    return round(math.ceil(value / step - 1e-7) * step, 6)


def round_down(value: float, step: float = 0.1) -> float:
    return round(math.floor(value / step + 1e-7) * step, 6)
