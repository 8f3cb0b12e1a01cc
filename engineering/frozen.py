"""The base of all validated data, and its refusals put into plain words."""

import unicodedata
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, StringConstraints, ValidationError
from pydantic_core import ErrorDetails

from engineering.errors import InputError
from engineering.wording import did_you_mean, number


class Frozen(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True, defer_build=True
    )

    def as_data(self) -> dict[str, Any]:
        """Plain JSON data under the public names, leaving out whatever has its default."""
        return self.model_dump(mode="json", by_alias=True, exclude_defaults=True)


def _not_boolean(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError(f"must be a number, not {str(value).lower()}")
    return value


def _printable(text: str) -> str:
    if not text.isprintable() and any(unicodedata.category(c) in ("Cc", "Cs") for c in text):
        raise ValueError("holds a control character")
    return text if text.isascii() else unicodedata.normalize("NFC", text)


NOT_BOOLEAN = BeforeValidator(_not_boolean)
Name = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200), AfterValidator(_printable)
]

Model = TypeVar("Model", bound=Frozen)

_PHRASES = {
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "dict_type": "must be a set of names and values",
    "finite_number": "must be a finite number",
    "float_parsing": "must be a number",
    "float_type": "must be a number",
    "greater_than": "must be more than {gt}",
    "greater_than_equal": "must be {ge} or more",
    "int_from_float": "must be a whole number",
    "int_parsing": "must be a whole number",
    "int_type": "must be a whole number",
    "less_than": "must be less than {lt}",
    "less_than_equal": "must be {le} or less",
    "literal_error": "must be {expected}",
    "model_type": "must be a set of names and values",
    "string_too_long": "must be {max_length} characters or fewer",
    "string_too_short": "must have a character in it",
    "string_type": "must be text",
    "too_long": "must have {max_length} items or fewer",
    "too_short": "must have {min_length} or more items",
    "tuple_type": "must be a list",
}


def validated(model: type[Model], data: object) -> Model:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = error.errors(include_url=False)
        # A list whose items were refused is also reported as too short, which would only mislead.
        parents = {problem["loc"][:depth] for problem in problems for depth in range(len(problem["loc"]))}
        causes = [p for p in problems if p["type"] != "too_short" or p["loc"] not in parents]
        raise InputError(_explain(model, problem, data) for problem in causes) from None


def _explain(model: type[Frozen], problem: ErrorDetails, data: object) -> str:
    location, kind, given = problem["loc"], problem["type"], problem["input"]
    place = _place(location, data)
    if kind == "extra_forbidden":
        return f"{place} is not a known field.{did_you_mean(str(location[-1]), _fields(model, location[:-1]))}"
    if kind == "missing":
        return f"{place} is missing."
    if kind == "value_error":
        message = str(problem["ctx"]["error"]).removesuffix(".")
        return f"{place} {message}." if location else message if message.endswith("?") else f"{message}."
    context = {key: number(v) if isinstance(v, float) else v for key, v in problem.get("ctx", {}).items()}
    phrase = _PHRASES[kind].format(**context) if kind in _PHRASES else f"is not valid ({problem['msg']})"
    shown = "" if isinstance(given, dict | list | tuple) else f", not {'empty' if given is None else repr(given)[:60]}"
    return f"{place or 'The file'} {phrase}{shown}."


def _place(location: tuple[int | str, ...], data: object) -> str:
    """A path such as streets[Banksia Place].plan.elements[2], naming list items where they have a name."""
    path = ""
    for step in location:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list | tuple) and step < len(data) else None
            name = data.get("name") or data.get("key") if isinstance(data, Mapping) else None
            path += f"[{name}]" if isinstance(name, str | int) and str(name).isprintable() else f"[item {step + 1}]"
        else:
            data = data.get(step) if isinstance(data, Mapping) else None
            path += f".{step}" if path else step
    return path


def _fields(model: type[Frozen] | None, location: tuple[int | str, ...]) -> list[str]:
    for step in location:
        if model and isinstance(step, str):
            field = model.model_fields.get(step)
            model = model_in(field.annotation) if field else None
    return [field.alias or name for name, field in model.model_fields.items()] if model else []


def model_in(annotation: object) -> type[Frozen] | None:
    if isinstance(annotation, type) and issubclass(annotation, Frozen):
        return annotation
    return next(filter(None, map(model_in, get_args(annotation))), None)
