"""The validation page's table for machine elements, subsurface stress, mixed lubrication and starvation."""

from collections.abc import Iterator

from pages import kind_modules, table
from shipped_cases import STEEL, Row, percent, solved

from tribogui.project.library.shelves import built_in


def _stresses() -> Iterator[Row]:
    roller = {"material": "steel-52100", "radius_x": "9.525 mm", "radius_y": "flat"}
    for name, shape, shear, depth in (
        ("circle", {}, 0.310, 0.481),
        ("line", {"body1": roller}, 0.300, 0.786),
    ):
        for solver in ("fast", "tehl"):
            load = {"load": None, "hertz_pressure": "2 GPa", "speed": "0.5 m/s", "srr": "0 %"}
            found = solved("stribeck", "Starvation", STEEL, solver=solver, sweep={}, **shape | load)
            what = f"{name}, `{solver}`"
            source = "Hertz theory, dry and without friction"
            yield f"Largest shear over p_H, {what}", shear, found["subsurface_shear"][0] / 2e9, source
            yield (
                f"Its depth over b, {what}",
                depth,
                (found["subsurface_depth"] / found["semi_axis_x"])[0],
                source,
            )


def _limits() -> Iterator[Row]:
    speeds = {"speed": ["0.001 mm/s", "1.2 m/s"]}
    mixed, smooth = (
        solved("stribeck", solver="fast", sweep=speeds, options={"mixed": on}) for on in (True, False)
    )
    thin, thick = mixed["lambda_ratio"]
    friction = mixed["friction_coefficient"]
    yield f"Mixed friction at λ = {thin:.1g}", 0.12, friction[0], "The boundary friction"
    yield (
        f"Mixed friction at λ = {thick:.1f}",
        smooth["friction_coefficient"][1],
        friction[1],
        "The full film",
    )
    starved = solved("stribeck", "Starvation", solver="fast", sweep={"inlet_film": ["10 nm", "5 µm"]})
    flooded = solved("stribeck", "Starvation", solver="fast", sweep={})
    oil = built_in().lubricants["squalane"].value
    ambient, pressed = (oil.state(p, 313.15).density for p in (0, flooded["hertz_pressure"][0]))
    scarce, plenty = 1e9 * starved["central_film"]
    yield (
        "Central film from 10 nm of oil (nm)",
        float(10 * ambient / pressed),
        scarce,
        "The compressed supply",
    )
    yield "Central film from 5 µm of oil (nm)", 1e9 * flooded["central_film"][0], plenty, "The flooded film"


def extensions() -> dict[str, str]:
    """By their names in the template."""
    machines = [row for module in kind_modules() for row in module.validation_rows()]
    rows = [
        [what, f"{reference:.4g}", f"{ours:.4g}", percent(ours, reference), source]
        for what, reference, ours, source in (*machines, *_stresses(), *_limits())
    ]
    return {
        "machines": " ".join(module.VALIDATION_NOTE for module in kind_modules()),
        "extensions": table(["Result", "Reference", "TriboGUI", "Deviation", "Source"], rows),
    }
