"""The dimensions of slow points."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from engineering.measures.measure import Measurement, Remedy, just_inside, measure
from engineering.proposal.quantities import field_label
from engineering.proposal.street import Device
from engineering.study import Missing, StreetSubject
from engineering.wording import number, quantity, round_up, span

FACTS = {"device_lanes": "The lanes at the slow point"}


def _missing(street: StreetSubject, device: Device, field: str) -> Missing:
    wanted = f"the {field_label(Device, field)[0].lower()} at {span(device.chainage, device.chainage)} on {street.name}"
    return Missing(f"streets[{street.name}].devices.{field}", wanted)


def _resize(street: StreetSubject, position: int, field: str, value: float, limit: float) -> Remedy:
    (title, unit), target = field_label(Device, field), just_inside(value, limit)
    text = f"Change the {title.lower()} from {quantity(value, unit)} to {quantity(target, unit)}."
    return Remedy(text, (street.edit(target, "devices", position, field),))


def _register(field: str, required: bool = False) -> None:
    title, unit = field_label(Device, field)

    def compute(street: StreetSubject) -> Iterator[Measurement]:
        for position, device in enumerate(street.data.devices):
            value, where = getattr(device, field), (device.chainage, device.chainage)
            facts = {"device_lanes": device.lanes or _missing(street, device, "lanes")}
            if value is not None:
                remedy = partial(_resize, street, position, field, value)
                yield Measurement(value, f"{title}, as given: {quantity(value, unit)}.", where, remedy, facts)
            elif required:
                yield Measurement(_missing(street, device, field), span=where, facts=facts)

    compute.__doc__ = f"The `{field}` of each slow point{'' if required else ' that has one'}."
    reads = (f"devices.{field}", *["devices.lanes"] * field.endswith("width"))
    measure(StreetSubject, title, unit, name=f"device_{field}", facts=FACTS, reads=reads)(compute)


for _field in ("width", "clear_width", "height", "ramp", "sight_path"):
    _register(_field)
for _field in ("speed", "cycle_gap"):
    _register(_field, required=True)


@measure(StreetSubject, "Slow point spacing", "m")
def device_spacing(street: StreetSubject) -> Iterator[Measurement]:
    """From each slow point to the next."""

    def close_up(position: int, first: float, second: float, limit: float) -> Remedy:
        shift = round_up(second - first - limit)
        text = f"Move the second slow point {number(shift)} m nearer, to chainage {number(second - shift)}."
        return Remedy(text, (street.edit(second - shift, "devices", position, "chainage"),))

    places = sorted((device.chainage, position) for position, device in enumerate(street.data.devices))
    for (first, _), (second, position) in pairwise(places):
        working = f"The slow points are {number(second - first)} m apart."
        yield Measurement(second - first, working, (first, second), partial(close_up, position, first, second))
