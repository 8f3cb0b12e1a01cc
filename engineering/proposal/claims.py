"""The figures that a consultant's report states, each kept with its own rounding."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, StringConstraints, ValidatorFunctionWrapHandler, WrapValidator

from engineering.frozen import Frozen, Name


def _figure(value: object) -> str:
    text = f"{value:.10f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value).strip()
    text = re.sub(r"^\.", "0.", re.sub(r"^\$|,(?=\d{3}\b)|\.$", "", text))
    if not re.fullmatch(r"-?\d{1,12}(\.\d{1,10})?", text):
        raise ValueError("must be a number")
    return text


class Claim(Frozen):
    value: Annotated[str, BeforeValidator(_figure)] = Field(
        title="Figure stated", description="With its decimal places as printed"
    )
    subject: Name | None = Field(None, title="Of", description="The street, path or peak, if there are several")
    working: Annotated[str, StringConstraints(max_length=1000)] | None = Field(
        None, title="Its working", description="As the report gives it"
    )

    @property
    def places(self) -> int:
        return len(self.value.partition(".")[2])

    @property
    def rounding(self) -> float:
        """Half of its last place."""
        return 0.5 * 0.1**self.places


def _as_written(value: Any, _: ValidatorFunctionWrapHandler) -> Any:
    """A bare figure stays a number, unless that would lose a final zero."""
    if isinstance(value, Mapping | list | tuple):
        items = [value] if isinstance(value, Mapping) else value
        return tuple(Claim.model_validate(i if isinstance(i, Mapping | Claim) else {"value": i}) for i in items)
    text = _figure(value)
    return int(text) if "." not in text else text if text.endswith("0") else float(text)


Claimed = Annotated[int | float | str | tuple[Claim, ...], WrapValidator(_as_written)]


def each_claim(claims: Mapping[str, Claimed]) -> Iterator[tuple[str, Claim]]:
    for check, claimed in claims.items():
        for claim in claimed if isinstance(claimed, tuple) else (Claim.model_validate({"value": claimed}),):
            yield check, claim
