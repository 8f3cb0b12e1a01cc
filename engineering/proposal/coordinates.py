from typing import Annotated

from pydantic import Field, StringConstraints

from engineering.frozen import Frozen

Epsg = Annotated[str, StringConstraints(pattern=r"^EPSG:\d{4,6}$")]


class Coordinates(Frozen):
    """Those of the design file, so that findings can be sent back in them. The proposal's own are in metres."""

    unit: Annotated[float, Field(ge=1e-4, le=1e4)] = Field(1.0, description="Metres in the file's unit")
    system: Epsg | None = Field(None, description="The file's own, such as EPSG:7856")
    projected_to: Epsg | None = Field(None, description="The proposal's, where the file's is not true to scale")
