"""The kinds of number in a proposal, each bounded well beyond real use so that a slip of units is refused."""

from functools import cache
from typing import Annotated, Any, Literal

from pydantic import Field

from engineering.frozen import NOT_BOOLEAN, Frozen, Name, model_in

Chainage = Annotated[float, Field(ge=-1e7, le=1e7), NOT_BOOLEAN]
Length = Annotated[float, Field(gt=0, le=200_000), NOT_BOOLEAN]
Distance = Annotated[float, Field(ge=0, le=200_000), NOT_BOOLEAN]
Radius = Annotated[float, Field(ge=0.01, le=1e9), NOT_BOOLEAN]
Width = Annotated[float, Field(gt=0, le=200), NOT_BOOLEAN]
Clearance = Annotated[float, Field(ge=0, le=200), NOT_BOOLEAN]
Slope = Annotated[float, Field(ge=0, le=100), NOT_BOOLEAN]
SignedSlope = Annotated[float, Field(ge=-100, le=100), NOT_BOOLEAN]
Speed = Annotated[float, Field(gt=0, le=150), NOT_BOOLEAN]
Bearing = Annotated[float, Field(ge=-360, le=360), NOT_BOOLEAN]
Count = Annotated[int, Field(ge=0, le=1_000_000), NOT_BOOLEAN]
Amount = Annotated[float, Field(ge=0, le=1e9), NOT_BOOLEAN]
Lanes = Annotated[int, Field(ge=1, le=12), NOT_BOOLEAN]
Kerb = Literal["driveover", "semi_mountable", "barrier", "flush", "swale"]
Coordinate = Annotated[float, Field(ge=-1e9, le=1e9)]
Point = tuple[Coordinate, Coordinate]
Uses = dict[Name, Amount]
Setting = Literal["residential", "multi_unit", "rural_residential", "industrial", "rural"]


def asked(title: str, unit: str = "", hint: str | None = None, default: Any = None, **options: Any) -> Any:
    """An optional field, with the label, unit and hint that the schema, the forms and the findings all use."""
    extra: dict[str, Any] | None = {"unit": unit} if unit else None
    return Field(default, title=title, description=hint, json_schema_extra=extra, **options)


def field_owner(model: type[Frozen], field: str) -> tuple[type[Frozen], str]:
    """The model that holds a field, which may be a path such as median.width, and the field's own name."""
    *parents, name = field.split(".")
    for parent in parents:
        model = model_in(model.model_fields[parent].annotation) or model
    return model, name


@cache
def field_rules(model: type[Frozen]) -> dict[str, dict[str, Any]]:
    """Each field's JSON Schema, with that of its type where it is optional."""
    properties = model.model_json_schema()["properties"]
    return {name: rules | rules.get("anyOf", [{}])[0] for name, rules in properties.items()}


@cache
def field_label(model: type[Frozen], field: str) -> tuple[str, str]:
    """The title and unit of a proposal's field."""
    model, name = field_owner(model, field)
    info = model.model_fields["street_class" if name == "class" else name]
    extra = info.json_schema_extra if isinstance(info.json_schema_extra, dict) else {}
    return info.title or name.replace("_", " ").capitalize(), str(extra.get("unit", ""))
