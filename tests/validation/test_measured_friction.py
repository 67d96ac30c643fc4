"""The typical oils against measured friction, and against the library's measured oils."""

import calibrate_oils
import numpy as np
import pytest
from pytest import approx
from validate_friction import gear_ratios, predictions
from validate_typical_oils import CLOSE, EVERYWHERE, compare

import tribogui
from tribogui.measurements.prediction import predict
from tribogui.project.library.shelves import built_in
from triboresources import folder
from tribosolvers.core.progress import unobserved
from tribosolvers.lubricant.oil_types import OIL_TYPES


@pytest.mark.slow
def test_the_script_reproduces_the_constants():
    for name, constants in calibrate_oils.calibrate().items():
        assert vars(constants) == approx(vars(OIL_TYPES[name].friction), rel=0.05)


@pytest.mark.slow
def test_lohners_discs_and_the_peaks_of_fva_4_are_met_within_15_per_cent():
    """The first calibrated the laws, and the second did not."""
    sets = [each for each in predictions() if "VG 100" in each[0].name or "VG 460" in each[0].name]
    assert [each.calibrates for each, _ in sets] == [True, False]
    for measured, ours in sets:
        assert ours == approx(measured.values, rel=0.15)


def test_the_example_predicts_each_point_at_its_own_temperature():
    study = tribogui.load(folder("examples") / "lohner-twin-disc.yaml")
    found = predict(study.measurements[0], "min100", study.definitions.over(built_in()), "auto", unobserved)
    assert found.predicted == approx(predictions()[0][1], rel=0.005)


@pytest.mark.slow
def test_on_gears_polyglycol_loses_less_than_pao_and_each_is_near_fernandes():
    ratios = gear_ratios()
    assert ratios["polyglycol"][1] < ratios["pao"][1]
    assert all(ours == approx(measured, abs=0.1) for measured, ours in ratios.values())


@pytest.mark.slow
@pytest.mark.parametrize(("name", "base_oil"), [("squalane", "group-iii"), ("shell-t9", "naphthenic")])
def test_a_data_sheets_range_holds_the_measured_oil_and_two_values_bring_it_close(name, base_oil):
    sheet, typed = compare(name, base_oil, EVERYWHERE)
    assert sheet.is_held.mean() >= 0.9
    assert np.mean(np.abs(typed.ratio - 1) <= CLOSE) >= 0.8
