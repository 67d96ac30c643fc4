"""Write docs/validation.md and its plots, with every number computed anew. Takes about a minute."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from string import Template
from typing import Any

import numpy as np
from pages import table, write_page
from shipped_cases import percent, solved
from validate_extensions import extensions
from validate_features import features
from validate_friction import friction
from validate_measurements import measurements
from validate_slow_bodies import slow_bodies
from validation_plots import draw_plots

import tribogui
from tribogui.project.library.shelves import built_in
from tribogui.project.results.columns import COLUMNS
from tribogui.project.results.display import SI
from tribogui.published import VALUES, Comparison, compare
from tribosolvers.core.arrays import ZERO_CELSIUS, Array
from tribosolvers.core.progress import unobserved

# Sperka, Krupka and Hartl (2018), Appendix A: central over minimum film at α = 22 /GPa, by L and M.
SPERKA_M = (10, 20, 50, 100, 200, 500, 750, 1000)
SPERKA = {
    1: (1.37, 1.39, 1.52, 1.67, 1.87, 2.20, 2.38, 2.50),
    2: (1.37, 1.42, 1.61, 1.81, 2.04, 2.43, 2.64, 2.78),
    5: (1.36, 1.49, 1.71, 1.93, 2.18, 2.62, 2.85, 3.02),
    7: (1.37, 1.49, 1.71, 1.92, 2.17, 2.60, 2.82, 3.00),
    10: (1.36, 1.47, 1.67, 1.86, 2.10, 2.51, 2.73, 2.90),
    15: (1.32, 1.42, 1.59, 1.77, 1.98, 2.37, 2.58, 2.73),
    20: (1.29, 1.38, 1.53, 1.69, 1.90, 2.25, 2.45, 2.61),
    25: (1.26, 1.34, 1.49, 1.64, 1.83, 2.17, 2.36, 2.51),
    30: (1.24, 1.31, 1.45, 1.59, 1.78, 2.10, 2.28, 2.42),
}
TABLE_B1 = "Ball on disc, Shell T9"
PRESSURES = (0.5, 1.0, 1.5, 2.0)
SPEEDS = (0.3, 1, 3, 10, 20)


def _with_auto(name: str, each: Comparison) -> str:
    """How far `auto` is off a value that is held against `tehl`."""
    if each.solver != "tehl":
        return ""
    return replace(each, ours=solved("published", name, solver="auto")[each.key][0]).deviation


def _published() -> dict[str, str]:
    rows = [
        [
            name,
            f"`{each.solver}`",
            COLUMNS[each.key].label,
            *(SI.cell(each.key, value, True) for value in (each.published, each.ours)),
            each.deviation,
            _with_auto(name, each),
            each.source,
        ]
        for name in VALUES
        for each in compare(name, unobserved)
        if each.solver != "auto"  # it has a column of its own
    ]
    film = solved("liu-full-solver", "Bulk temperature")["central_film"]
    for degrees, published, ours in zip((77, 93), (0.738, 0.572), film[1:] / film[0], strict=True):
        numbers = f"{published}", f"{ours:.3f}", percent(ours, published), ""
        rows.append(
            [
                f"Shell T9, bodies at {degrees} °C",
                "`tehl`",
                "Film, over that at 60 °C",
                *numbers,
                "Liu (2020), section 4.4.1",
            ]
        )
    headings = ["Case", "Solver", "Result", "Reference", "TriboGUI", "Deviation", "With `auto`", "Source"]
    return {"published": table(headings, rows)}


def _sperka() -> dict[str, str]:
    rows = []
    deviations = []
    for moes_l, published in SPERKA.items():
        scale = moes_l / 10  # from the example's L = 10, where 0.470712 N is M = 1
        loads = [f"{0.470712 * m * scale**3} N" for m in SPERKA_M]
        found = solved("sperka-film-ratio", speed=f"{0.739629 * scale**4} m/s", sweep={"load": loads})
        ratios = found["central_film"] / found["minimum_film"]
        deviations += (100 * (ratios / published - 1)).tolist()
        rows.append(
            [
                str(moes_l),
                *(f"{ours:.2f} ({theirs:.2f})" for ours, theirs in zip(ratios, published, strict=True)),
            ]
        )
    return {
        "sperka": table(["L", *(f"M {m}" for m in SPERKA_M)], rows),
        "sperka_low": f"{min(deviations):+.1f} %",
        "sperka_high": f"{max(deviations):+.1f} %",
        "sperka_rms": f"{np.sqrt(np.mean(np.square(deviations))):.1f} %",
    }


def _grid(nx: int, ny: int, inlet: float, side: float) -> dict[str, Any]:
    return {"grid": {"nx": nx, "ny": ny, "inlet": inlet, "outlet": 1.5, "side": side}}


def _convergence(solve: Callable[..., dict[str, Array]], keys: list[str], grids: list[dict[str, Any]]) -> str:
    def row(name: str, values: Array) -> list[str]:
        return [
            name,
            *(SI.number(value, COLUMNS[key].unit, 4) for key, value in zip(keys, values, strict=True)),
        ]

    *found, automatic = (np.array([columns[key][0] for key in keys]) for columns in map(solve, [*grids, {}]))
    coarse, middle, fine = found[-3:]
    rows = [
        row("{nx} × {ny}".format(**each["grid"]), values) for each, values in zip(grids, found, strict=True)
    ]
    orders = [f"{order:.1f}" for order in np.log2(np.abs((middle - coarse) / (fine - middle)))]
    rows += row("Extrapolated", fine + (fine - middle) / 3), row("Automatic", automatic), ["Order", *orders]
    return table(["Grid", *map(SI.heading, keys)], rows)


def _grids() -> dict[str, str]:
    films = ["central_film", "minimum_film"]
    ratios = (1, 2, 4, 8)
    return {
        "isothermal_grids": _convergence(
            lambda grid: solved("sperka-film-ratio", sweep={}, options={"thermal": False} | grid),
            films,
            [_grid(64 * n + 1, 64 * n + 1, -4.5, 3) for n in ratios],
        ),
        "thermal_grids": _convergence(
            lambda grid: solved("published", TABLE_B1, options=grid),
            [*films, "friction_coefficient", "max_temperature"],
            [_grid(96 * n + 1, 48 * n + 1, -6.5, 1.8) for n in ratios],
        ),
    }


def _three_solvers() -> dict[str, str]:
    sweep = {"hertz_pressure": [f"{p} GPa" for p in PRESSURES], "speed": [f"{u} m/s" for u in SPEEDS]}
    analytical, fast, full = (
        solved("published", "Ball on disc, squalane, fast rolling", srr="20 %", sweep=sweep, solver=name)
        for name in ("analytical", "fast", "tehl")
    )
    loaded = full["hertz_pressure"] > 0.7e9
    slow = full["speed"] < 5

    def grid(cell: Callable[[int], str]) -> str:
        rows = np.reshape([cell(n) for n in range(len(slow))], (len(PRESSURES), -1)).tolist()
        return table(
            ["", *sweep["speed"]], ([p, *row] for p, row in zip(sweep["hertz_pressure"], rows, strict=True))
        )

    def against(key: str, n: int, *others: dict[str, Array]) -> str:
        deviations = ", ".join(percent(each[key][n], full[key][n], 0) for each in others)
        return f"{SI.number(full[key][n], COLUMNS[key].unit, 3)} ({deviations})"

    def worst(found: dict[str, Array], key: str) -> str:
        deviations = 100 * np.abs(found[key] / full[key] - 1)
        return " | ".join(
            f"{np.nanmax(deviations[rows]):.0f} %" for rows in (loaded & slow, loaded & ~slow, ~loaded)
        )

    starred = ["formula" in str(text) for text in fast["warned"]]
    return {
        "friction": grid(lambda n: against("friction_coefficient", n, fast, analytical)),
        "film": grid(lambda n: against("central_film", n, fast) + (" ★" if starred[n] else "")),
        "temperature": grid(
            lambda n: " and ".join(SI.number(each["max_temperature"][n], "°C", 3) for each in (full, fast))
        ),
        "worst_film": worst(fast, "central_film"),
        "worst_analytical": worst(analytical, "friction_coefficient"),
        "worst_fast": worst(fast, "friction_coefficient"),
    }


def _disagreements() -> dict[str, str]:
    squalane, t9, pao = (built_in().lubricants[name].value for name in ("squalane", "shell-t9", "pao-100"))
    discs = solved("published", "Twin discs, squalane, 1.96 GPa")
    numbers = {
        "viscosity": 1e3 * squalane.viscosity_at(0, ZERO_CELSIUS + 40),
        "alpha": 1e9 * squalane.alpha_film(ZERO_CELSIUS + 40),
        "heat_capacity": t9.heat_capacity.heat_capacity(t9.state(0, ZERO_CELSIUS + 60)),
        "alpha_star": 1e9 * pao.alpha_star(ZERO_CELSIUS + 70),
        "ellipticity": discs["semi_axis_y"] / discs["semi_axis_x"],
        "tabulated": solved("published", "Roller on ring, PAO-6, 100 N/mm", lubricant="pao-6")[
            "friction_coefficient"
        ],
        "hot_film": 1e9
        * solved("published", "Ball on disc, squalane, 9.6 m/s", solver="fast")["central_film"],
        "narrow": solved("published", TABLE_B1, options=_grid(257, 129, -6.5, 1.8))["friction_coefficient"],
        "wide": solved("published", TABLE_B1, options=_grid(257, 641, -6.5, 9))["friction_coefficient"],
    }
    return {key: SI.number(np.asarray(value).item(), "", 3) for key, value in numbers.items()}


def page() -> str:
    parts = _published() | _sperka() | extensions() | _grids() | _three_solvers() | _disagreements()
    parts |= measurements() | friction() | slow_bodies() | features()
    template = Template(Path(__file__).with_name("validation.template").read_text("utf-8"))
    return template.substitute(parts, version=tribogui.__version__).strip()


if __name__ == "__main__":
    write_page("validation.md", [page()])
    draw_plots()
