"""A design vehicle as a bicycle: each axle group is one point, and no tyre slips."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]


@dataclass(frozen=True)
class Vehicle:
    """Its wheels are as wide apart as its body. A trailer is hitched over the rear axle."""

    length: float
    width: float
    wheelbase: float
    front_overhang: float
    turning_radius: float
    """Of the outer front wheel, at full lock."""
    trailer_wheelbase: float = 0.0

    @property
    def rear_overhang(self) -> float:
        return self.length - self.front_overhang - self.wheelbase - self.trailer_wheelbase

    @property
    def possible(self) -> bool:
        sizes = (self.width, self.wheelbase, self.turning_radius - math.hypot(self.wheelbase, self.width / 2))
        return min(sizes) > 0 and min(self.rear_overhang, self.front_overhang, self.trailer_wheelbase) >= 0

    def axle_radii(self, outer: float | None = None) -> tuple[float, float]:
        """Of the middles of the front and rear axles, once the outer front wheel has settled on a radius."""
        rear = math.sqrt((outer or self.turning_radius) ** 2 - self.wheelbase**2) - self.width / 2
        return math.hypot(rear, self.wheelbase), rear

    def outer_radius(self, steer: float) -> float:
        """Of the outer front wheel, with the front axle's path at this angle to the body."""
        rear = self.wheelbase / math.tan(min(abs(steer), math.pi / 2))
        return math.hypot(rear + self.width / 2, self.wheelbase)

    def corners(self, axle: Points, facing: Points, ahead: float, behind: float) -> Points:
        """For each place, a rectangle about an axle: front left, front right, rear right and rear left."""
        half = 1j * self.width / 2
        outline = np.array([ahead + half, ahead - half, -behind - half, -behind + half])
        return np.asarray(axle[:, None] + facing[:, None] * outline)
