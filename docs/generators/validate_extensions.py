"""The validation page's table for gears, subsurface stress, mixed lubrication and starvation."""

import math
from collections.abc import Iterator

from pages import table
from shipped_cases import percent, solved

import tribogui
from tribogui.project.library.shelves import built_in
from triboresources import folder

Row = tuple[str, float, float, str]
"""What, the reference, our value, and the source."""

_STEEL = {"youngs_modulus": "206 GPa", "poisson_ratio": 0.3}


def _gears() -> Iterator[Row]:
    gear = tribogui.load(folder("examples") / "fzg-type-c.yaml").cases[0].written["gear"]
    pitch = solved("fzg-type-c", solid=_STEEL, gear=gear | {"position": f"{100 * 9.50 / 19.10} %"})
    yield "Contact ratio", 1.44, pitch["contact_ratio"][0], "GEARpie"
    yield "Load on one pair of teeth (N)", 5912.1, pitch["load"][0], "GEARpie"
    yield "Hertz pressure at the pitch point (MPa)", 1347.3, pitch["hertz_pressure"][0] / 1e6, "GEARpie"
    rough = {"material": "steel-16mncr5", "roughness": "1 mm"}
    loss = solved("fzg-type-c", body1=rough, options={"mixed": True, "boundary_friction": 0.05})["mesh_loss"][
        0
    ]
    source = "Ohlendorf's loss factor 0.1950, from GEARpie"
    yield (
        "Mesh loss at 1500 rpm and a constant friction of 0.05 (W)",
        0.1950 * 0.05 * 200 * 50 * math.pi,
        loss,
        source,
    )


def _stresses() -> Iterator[Row]:
    roller = {"material": "steel-52100", "radius_x": "9.525 mm", "radius_y": "flat"}
    for name, shape, shear, depth in (
        ("circle", {}, 0.310, 0.481),
        ("line", {"body1": roller}, 0.300, 0.786),
    ):
        for solver in ("fast", "tehl"):
            load = {"load": None, "hertz_pressure": "2 GPa", "speed": "0.5 m/s", "srr": "0 %"}
            found = solved("stribeck", "Starvation", _STEEL, solver=solver, sweep={}, **shape | load)
            what, source = f"{name}, `{solver}`", "Hertz theory, dry and without friction"
            yield f"Largest shear over p_H, {what}", shear, found["subsurface_shear"][0] / 2e9, source
            yield (
                f"Its depth over b, {what}",
                depth,
                (found["subsurface_depth"] / found["semi_axis_x"])[0],
                source,
            )


def _limits() -> Iterator[Row]:
    speeds = {"speed": ["0.001 mm/s", "1.2 m/s"]}
    mixed, smooth = (solved("stribeck", sweep=speeds, options={"mixed": on}) for on in (True, False))
    (thin, thick), friction = mixed["lambda_ratio"], mixed["friction_coefficient"]
    yield f"Mixed friction at λ = {thin:.1g}", 0.12, friction[0], "The boundary friction"
    yield (
        f"Mixed friction at λ = {thick:.1f}",
        smooth["friction_coefficient"][1],
        friction[1],
        "The full film",
    )
    starved = solved("stribeck", "Starvation", sweep={"inlet_film": ["10 nm", "5 µm"]})
    flooded, oil = solved("stribeck", "Starvation", sweep={}), built_in().lubricants["squalane"].value
    ambient, pressed = (oil.state(p, 313.15).density for p in (0, flooded["hertz_pressure"][0]))
    scarce, plenty = 1e9 * starved["central_film"]
    yield (
        "Central film from 10 nm of oil (nm)",
        float(10 * ambient / pressed),
        scarce,
        "The compressed supply",
    )
    yield "Central film from 5 µm of oil (nm)", 1e9 * flooded["central_film"][0], plenty, "The flooded film"


def extensions() -> str:
    rows = [
        [what, f"{reference:.4g}", f"{ours:.4g}", percent(ours, reference), source]
        for what, reference, ours, source in (*_gears(), *_stresses(), *_limits())
    ]
    return table(["Result", "Reference", "TriboGUI", "Deviation", "Source"], rows)
