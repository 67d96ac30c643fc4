"""What `compiling` needs to make the full solver's kernels ready."""

import numpy as np

from tribosolvers.contact.conditions import stack
from tribosolvers.contact.problem import Body, Material, Problem
from tribosolvers.core.progress import unobserved
from tribosolvers.lubricant import Lubricant
from tribosolvers.lubricant.density import ConstantDensity
from tribosolvers.lubricant.thermal import ConstantConductivity, ConstantHeatCapacity
from tribosolvers.lubricant.viscosity import Barus
from tribosolvers.numerics.cores import Team
from tribosolvers.numerics.gmres_kernels import gmres
from tribosolvers.tehl.gap import Guess
from tribosolvers.tehl.mesh import Mesh
from tribosolvers.tehl.model import Model
from tribosolvers.tehl.options import ACCURACIES, Grid, TehlOptions
from tribosolvers.tehl.point import PointSolver
from tribosolvers.tehl.pressure.elasticity import Elasticity


def exercise() -> None:
    """Solve a gentle ball on a tiny grid."""
    oil = Lubricant(
        viscosity=Barus(eta0=0.1, alpha=1e-8, beta=0.03, reference_temperature=300),
        density=ConstantDensity(rho0=850),
        conductivity=ConstantConductivity(value=0.14),
        heat_capacity=ConstantHeatCapacity(value=2000),
    )
    steel = Material(youngs_modulus=2e11, poisson_ratio=0.3, conductivity=40, density=7800, heat_capacity=470)
    ball = Body(material=steel, radius_x=0.02, radius_y=0.02)
    contact = Problem(
        lubricant=oil, body1=ball, body2=ball, hertz_pressure=4e8, speed=1, srr=0.1, oil_temperature=300
    )
    options = TehlOptions(grid=Grid(nx=33, ny=33, inlet=-5, outlet=2, side=3))
    model = Model.of(stack([contact]), 0, options)
    with Team() as team:
        solver = PointSolver(ACCURACIES["draft"], unobserved, team)
        solver.solve(model, Guess(0.8), keeps_fields=False)
    Elasticity(model, Mesh(17, 3, -2, 2, 2)).deform_quickly(np.zeros((3, 17)))
    gmres(lambda vector: vector, np.ones(1), 0.1, 1)
