"""The formulas' estimate that is shown until a point is solved."""

import numpy as np
from builders import project

from tribogui.jobs.stand_in import stand_in_for
from tribosolvers.core.progress import unobserved


def test_there_is_no_provisional_friction_under_a_spin():
    (case,) = project(solver="auto", sweep={"spin": ["0 rad/s", "500 rad/s"]}).cases
    columns = stand_in_for(case, unobserved).columns
    for key in ("friction_coefficient", "max_temperature"):
        assert np.isnan(columns[key]).tolist() == [False, True]
    assert np.isfinite(columns["central_film"]).all()
