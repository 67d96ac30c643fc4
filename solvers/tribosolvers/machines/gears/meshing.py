"""A solver for tooth contacts: another solver's result at the position, plus that of the whole mesh."""

import math
import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from tribosolvers.contact.conditions import Conditions
from tribosolvers.contact.options import Options
from tribosolvers.contact.problem import Problem
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.arrays import Array
from tribosolvers.core.findings import caution
from tribosolvers.core.parameters import table
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import FERNANDES, Method
from tribosolvers.core.views import Axis, Profile, View
from tribosolvers.machines.gears.geometry import GearPair, ToothContact, moved
from tribosolvers.numerics.layers import HEIGHT, WEIGHT, layers

UNDERCUT = caution(
    "undercut",
    ("contact_ratio", "loss_factor", "mesh_loss", "efficiency"),
    "A gear is undercut if it is hobbed, which shortens the path of contact.",
)
ALONG = "along the path of contact"
_NODES = 9  # in each stretch between the handovers and the pitch point


def quadrature(gears: GearPair) -> tuple[Array, Array]:
    """Positions and weights. Load and sliding have kinks, so each stretch has its own nodes, with ends."""
    edges = sorted({0.0, 1.0, min(max(gears.pitch_point, 0), 1), *gears.handovers})
    stretches = [(start + 1e-7, end - start - 2e-7) for start, end in pairwise(edges) if end - start > 1e-6]
    nodes, weights = layers(_NODES)[[HEIGHT, WEIGHT]]
    return (
        np.concatenate([start + length * nodes for start, length in stretches]),
        np.concatenate([length * weights for _, length in stretches]),
    )


@dataclass(frozen=True)
class Path:
    """The solved contacts of one mesh."""

    gears: GearPair
    positions: Array
    weights: Array
    results: list[Result]

    def column(self, key: str) -> Array:
        return np.array([getattr(result, key) for result in self.results], dtype=float)

    @property
    def temperature_key(self) -> str:
        return "max_temperature" if self.results[0].contact_temperature is None else "contact_temperature"

    @property
    def sliding(self) -> list[Result]:
        """Without the pitch point, which loses nothing."""
        return [result for result in self.results if abs(result.srr or 0) > 1e-4]

    @property
    def error(self) -> str | None:
        failed = (
            (position, result.error) for position, result in zip(self.positions, self.results, strict=True)
        )
        return next(
            (f"At {100 * at:.0f} % of the path of contact: {error}" for at, error in failed if error), None
        )

    def outputs(self) -> dict[str, float | None]:
        """P_loss = (1/p_b)∫|f|F|Δu| ds. The mean friction is the constant one that loses as much."""
        sliding_power = (
            self.gears.contact_ratio * self.weights * self.column("load") * self.column("sliding_speed")
        )
        loss = float(sliding_power @ np.abs(self.column("friction_coefficient")))
        thinnest = int(self.column("central_film").argmin())
        return {
            "mean_friction": loss / float(sliding_power.sum()),
            "mesh_loss": loss,
            "efficiency": 1 - loss / self.gears.power,
            "lowest_lambda": self.results[thinnest].lambda_ratio,
            "lowest_lambda_position": round(float(self.positions[thinnest]), 6),
            "highest_pressure": float(self.column("hertz_pressure").max()),
            "highest_temperature": float(self.column(self.temperature_key).max()),
            "loss_factor": float(sliding_power.sum()) / self.gears.power,
            "contact_ratio": self.gears.contact_ratio,
        }

    def views(self) -> tuple[View, ...]:
        shown = (
            ("Lambda ratio", "", {"Lambda ratio": "lambda_ratio"}),
            ("Hertz pressure", "GPa", {"Hertz pressure": "hertz_pressure"}),
            ("Speed", "m/s", {"Sliding": "sliding_speed", "Entrainment": "speed"}),
            ("Film", "nm", {"Central": "central_film", "Minimum": "minimum_film"}),
            ("Temperature", "°C", {table(Result)[self.temperature_key].label: self.temperature_key}),
            ("Friction coefficient", "", {"Friction coefficient": "friction_coefficient"}),
        )
        axis = Axis("Position, from the pinion's root to its tip", "%", self.positions)
        return tuple(
            Profile(
                f"{label} {ALONG}",
                axis,
                label,
                unit,
                {name: np.abs(self.column(key)) for name, key in curves.items()},
            )
            for label, unit, curves in shown
            if not math.isnan(self.column(next(iter(curves.values())))[0])
        )


@dataclass
class _Slot:
    lock: threading.Lock = field(default_factory=threading.Lock)
    path: Path | None = None


@lru_cache(maxsize=64)
def _slot(solver: str, options: Options, start: ToothContact) -> _Slot:
    """Every position of a mesh needs its path, which the first to ask solves."""
    return _Slot()


class Meshing(Solver[Any]):
    """Takes `ToothContact` problems."""

    def __init__(self, inner: Solver[Any]) -> None:
        self._inner = inner
        self.name, self.summary, self.options = inner.name, inner.summary, inner.options
        self.batch_size, self.most_workers = min(inner.batch_size, 50), inner.most_workers
        self.live_points = min(inner.live_points, 300)

    def check(self, problem: Problem, options: Options) -> None:
        self._inner.check(problem, options)

    def methods(self, problem: Problem, options: Options) -> list[Method]:
        how = "Steady line contacts along the path, with the load shared equally between rigid teeth"
        return [Method("Gear mesh", how, (FERNANDES,)), *self._inner.methods(problem, options)]

    def prepare(self, progress: Progress = unobserved) -> None:
        self._inner.prepare(progress)

    def _solve(
        self, conditions: Conditions, options: Options, progress: Progress, views: bool
    ) -> list[Result]:
        raise NotImplementedError("stacked conditions have lost their mesh")

    def _path(self, contact: ToothContact, options: Options, progress: Progress) -> Path:
        slot = _slot(self.name, options, moved(contact, 0.0))
        with slot.lock:
            if slot.path is None:
                positions, weights = quadrature(contact.gears)
                contacts = [moved(contact, position) for position in positions.tolist()]
                slot.path = Path(
                    contact.gears, positions, weights, self._inner.solve_many(contacts, options, progress)
                )
        return slot.path

    def solve_many(
        self,
        problems: Sequence[Problem],
        options: Options,
        progress: Progress = unobserved,
        views: bool = False,
    ) -> list[Result]:
        found = []
        for problem, own in zip(
            problems, self._inner.solve_many(problems, options, progress, views), strict=True
        ):
            assert isinstance(problem, ToothContact)
            path = self._path(problem, options, progress)
            if own.error or path.error:
                found.append(Result(error=own.error or path.error))
                continue
            elsewhere = dict.fromkeys(
                finding for each in path.sliding for finding in each.findings if finding not in own.findings
            )
            findings = (
                *([UNDERCUT] if problem.gears.is_undercut else []),
                *own.findings,
                *(replace(each, text=f"Elsewhere on the path: {each.text}") for each in elsewhere),
            )
            outputs: Any = path.outputs()
            found.append(
                replace(
                    own,
                    **outputs,
                    path_position=problem.position,
                    findings=findings,
                    views=path.views() + own.views if views else (),
                )
            )
        return found
