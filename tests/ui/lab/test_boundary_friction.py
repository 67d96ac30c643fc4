import pytest
from PySide6.QtCore import Qt
from pytest import approx
from synthetic import write_stribeck


@pytest.mark.slow
def test_the_boundary_friction_is_fitted_and_used(user, tmp_path):
    user.command("Import measurements", [write_stribeck(tmp_path / "stribeck.csv")])
    user.settle()
    preview = user.dialog()
    user.pick(preview.rig, "mtm")
    user.click(preview.ok)
    validation = user.tab("Validation")
    assert validation.solver.key == "auto"
    user.pick(validation.solver, "fast")  # which made the curve
    user.pick(validation.lubricant, "pao-6")
    user.settle()
    assert validation.predictions[0].deviations.max() > 0.2
    user.click(validation.boundary.fit)
    user.settle()
    assert validation.predictions[0].deviations.max() < 0.04
    assert validation.table.text(0, 1) == "used for the fit"
    user.type("body1.roughness", "20 nm")
    user.click(validation.boundary.use)
    assert user.session.case.options.mixed
    assert user.session.case.options.boundary_friction == approx(0.09, abs=0.001)

    user.type(validation.boundary.factor_field, "0.9")
    user.qtbot.keyClick(validation.boundary.factor_field, Qt.Key.Key_Return)
    user.settle()
    assert validation.predictions[0].deviations.max() > 0.1
    validation.boundary.frees_factor.setChecked(True)
    user.click(validation.boundary.fit)
    user.settle()
    user.click(validation.boundary.use)
    assert "asperity factor" in validation.boundary.outcome.text()
    assert user.session.case.options.asperity_factor == approx(0.5, abs=0.03)
