"""Measures compute one named quantity for each subject they concern. They hold no limit: clauses do."""

from engineering.measures import (
    capacity,
    cross_section,
    curves,
    given,
    grades,
    intersections,
    layout,
    parking,
    sight_lines,
    soundness,
    spacing,
    speed,
    traffic,
    travel,
    turning,
    vertical_curves,
)
from engineering.measures.measure import MEASURES, Measure, Measurement, Remedy

__all__ = [
    "MEASURES",
    "Measure",
    "Measurement",
    "Remedy",
    "capacity",
    "cross_section",
    "curves",
    "given",
    "grades",
    "intersections",
    "layout",
    "parking",
    "sight_lines",
    "soundness",
    "spacing",
    "speed",
    "traffic",
    "travel",
    "turning",
    "vertical_curves",
]
