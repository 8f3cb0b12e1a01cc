"""Turns from a major road: the flow that they meet, the treatment that it warrants, and what a better one is worth."""

import math
from collections.abc import Iterator
from functools import partial

from engineering.measures.given import as_given, register_field
from engineering.measures.measure import Measurement, measure
from engineering.rulebook import OutsideTable
from engineering.study import IntersectionSubject, Lacking, Missing
from engineering.wording import number, quantity

TURNS = ("right", "left")
FLOWS = (
    "major_lanes",
    "splitter_island",
    *(f"flows.{name}" for name in ("through_approach", "through_opposing", *TURNS)),
)
UPGRADE = ("speed", *(f"upgrade.{name}" for name in ("right_turn", "left_turn", "design_life", "cost")))
BENEFIT = ("constant", "crash_cost", "turning_power", "major_power", "speed_power")
BENEFIT_TABLES = ("lane_shares.share", "treatment_terms.term", *(f"safety_benefit.{name}" for name in BENEFIT))


def _major_flow(at: IntersectionSubject, turn: str) -> tuple[float, str]:
    """QM, and its sum."""
    share = at.look_up("lane_shares", "share") / 100
    scaled = "" if share == 1 else f"{number(share * 100)}% × "
    opposing = at.require("flows.through_opposing")
    if turn == "left":
        return share * opposing, f"{scaled}QT2 {number(opposing)}"
    approach = at.require("flows.through_approach")
    flow, terms = share * approach + opposing, f"{scaled}QT1 {number(approach)} + QT2 {number(opposing)}"
    if at.require("splitter_island"):
        return flow, terms
    return flow + at.require("flows.left"), f"{terms} + QL {number(at.require('flows.left'))}"


def _flow(turn: str, at: IntersectionSubject) -> Iterator[Measurement]:
    flow, terms = _major_flow(at, turn)
    yield Measurement(flow, f"On {at.require('major_lanes')} lanes, QM = {terms} = {number(flow)} veh/h.")


def _curves_passed(at: IntersectionSubject, turn: str, table: str) -> float:
    """The highest of a table's warrant curves that the turning flow lies above, or 0.

    Every curve that parts two treatments must be there: with one left out, a flow above it would pass.
    """
    lookup = at.study.rulebook.lookups[table]
    if not lookup.table.rows:
        raise OutsideTable(f"{lookup.label} has not been filled in, so the warrant must be read from the source.")
    major, turning = _major_flow(at, turn)[0], at.require(f"flows.{turn}")
    curves = sorted(filter(None, at.study.rulebook.lookups["warranted_treatments"].table.values_of("curves_passed")))
    thresholds = [at.look_up(table, "turning_flow", curve=curve, major_flow=major) for curve in curves]
    shown = " and ".join(
        f"curve {number(curve)} at {number(flow)}" for curve, flow in zip(curves, thresholds, strict=True)
    )
    at.study.assume(
        f"{lookup.table.title}: {number(turning)} veh/h turn against a QM of {number(major)}, which puts {shown}."
    )
    passed = (curve for curve, flow in zip(curves, thresholds, strict=True) if round(turning, 2) > round(flow, 2))
    return float(max(passed, default=0))


def _warrant(turn: str, at: IntersectionSubject) -> Iterator[Measurement]:
    found = as_given(at, f"{turn}_turn")
    normal = partial(_curves_passed, at, turn, "normal_warrants")
    extended = partial(_curves_passed, at, turn, "extended_warrants") if at.data.constrained else normal
    found.facts = {
        "turn": turn,
        "curves_passed": normal,
        "extended_curves_passed": extended,
        "has_constrained_left_turn": at.data.constrained_left_turn is not None,
    }
    if at.data.constrained:
        try:
            at.study.traced(extended)
        except OutsideTable:
            found.shortfall_needs = Missing("", "the curves for constrained sites, which give no figure for this case")
        except Lacking as lack:
            found.shortfall_needs = lack.missing
    yield found


def _benefit(at: IntersectionSubject, turn: str) -> tuple[float, str]:
    constant, cost, turning_power, major_power, speed_power = (
        at.study.read("safety_benefit", name) for name in BENEFIT
    )
    lower, higher = (
        at.look_up("treatment_terms", "term", treatment=at.require(f"{owner}{turn}_turn")) for owner in ("", "upgrade.")
    )
    life, turning, speed = at.require("upgrade.design_life"), at.require(f"flows.{turn}"), at.require("speed")
    major = _major_flow(at, turn)[0]
    benefit = constant * cost * life * turning**turning_power * major**major_power * speed**speed_power
    benefit *= math.exp(lower) - math.exp(higher)
    factors = f"{number(turning)}^{turning_power:g} × {number(major)}^{major_power:g} × {number(speed)}^{speed_power:g}"
    return benefit, f"{constant:g} × {number(cost)} × {number(life)} × {factors} × (e^{lower:g} − e^{higher:g})"


def _safety_benefit(turn: str, at: IntersectionSubject) -> Iterator[Measurement]:
    if at.data.upgrade and (higher := getattr(at.data.upgrade, f"{turn}_turn")):
        benefit, formula = _benefit(at, turn)
        yield Measurement(
            benefit, f"From {at.require(f'{turn}_turn')} to {higher}: {formula} = {quantity(benefit, '$')}."
        )


_WARRANT_FACTS = {
    "turn": "right or left",
    "curves_passed": "The highest normal warrant curve that the turning flow lies above, or 0",
    "extended_curves_passed": "The same for the extended curves on a constrained site; elsewhere, the normal one",
    "has_constrained_left_turn": "Whether a constrained left turn is given",
}
for _turn in TURNS:
    register_field(IntersectionSubject, f"{_turn}_turn", existing=True)
    _flow_of, _warrant_of, _benefit_of = (partial(compute, _turn) for compute in (_flow, _warrant, _safety_benefit))
    _flow_of.__doc__ = f"QM: the major road traffic that a {_turn} turn meets in the peak hour."
    _warrant_of.__doc__ = f"The {_turn}-turn treatment, with where its flows lie among the warrant curves."
    _benefit_of.__doc__ = f"The crash costs saved over the design life by upgrading the {_turn} turn."
    measure(
        IntersectionSubject,
        f"Major road flow for the {_turn} turn",
        "veh/h",
        name=f"major_road_flow_{_turn}",
        tables=BENEFIT_TABLES[:1],
        reads=FLOWS,
        existing=True,
    )(_flow_of)
    measure(
        IntersectionSubject,
        f"{_turn.capitalize()}-turn warrant",
        name=f"{_turn}_turn_warrant",
        facts=_WARRANT_FACTS,
        tables=("normal_warrants.turning_flow", "extended_warrants.turning_flow", "warranted_treatments.allowed"),
        reads=(*FLOWS, "speed", "constrained"),
        existing=True,
    )(_warrant_of)
    measure(
        IntersectionSubject,
        f"Safety benefit for the {_turn} turn",
        "$",
        name=f"safety_benefit_{_turn}",
        tables=BENEFIT_TABLES,
        reads=UPGRADE,
        existing=True,
    )(_benefit_of)


@measure(IntersectionSubject, "Benefit-cost ratio", tables=BENEFIT_TABLES, reads=UPGRADE, existing=True)
def benefit_cost_ratio(at: IntersectionSubject) -> Iterator[Measurement]:
    """The safety benefit of upgrading both turns, over the cost, where a cost is given."""
    upgrade = at.data.upgrade
    if upgrade and upgrade.cost:
        turns = [turn for turn in TURNS if getattr(upgrade, f"{turn}_turn")]
        if not turns:
            at.require("upgrade.right_turn")
        benefit = sum(_benefit(at, turn)[0] for turn in turns)
        yield Measurement(
            benefit / upgrade.cost,
            f"{quantity(benefit, '$')} of benefit for {quantity(upgrade.cost, '$')} is "
            f"{number(benefit / upgrade.cost)}.",
        )


@measure(IntersectionSubject, "Share of traffic that turns", "%", reads=FLOWS, existing=True)
def turning_share(at: IntersectionSubject) -> Iterator[Measurement]:
    """The greater share of either major road approach that turns off it."""
    pairs = (("right", "through_approach"), ("left", "through_opposing"))
    flows = [(at.require(f"flows.{turn}"), at.require(f"flows.{through}"), turn) for turn, through in pairs]
    share, turn = max((100 * turning / (turning + through or 1), turn) for turning, through, turn in flows)
    yield Measurement(share, f"{number(share)}% of one approach turns {turn}.")
