from builders import project
from pytest import approx

from tribogui.jobs.sensitivity import effects
from tribogui.project.cases.variation import varied
from tribosolvers.core.progress import unobserved

ISOTHERMAL = {"options": {"thermal": False}, "lubricant": "mineral-vg68"}


def test_sensitivities_are_hamrock_dowsons_exponents():
    base, *found = effects(varied(project(**ISOTHERMAL).cases[0], 0, {}), unobserved)
    raised = {
        each.label.split(" ±")[0]: each.values("central_film")[1] / base.values("central_film")[0]
        for each in found
    }
    exponents = {
        "Speed": 0.67,
        "Load": -0.067,
        "Oil viscosity": 0.67,
        "Oil's α": 0.53,
        "Young's moduli": -0.073,
    }
    for label, exponent in (exponents | {"Body 1 radius": 0.464, "SRR": 0}).items():
        assert raised[label] == approx(1.1**exponent, rel=2e-3), label
