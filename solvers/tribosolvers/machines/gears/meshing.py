"""Solving a gear mesh with any solver: the contact that is looked into, and the whole plane of action."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from tribosolvers.contact.bulk_heating import of_warmed_bodies, warmed
from tribosolvers.contact.options import Options
from tribosolvers.contact.result import Result
from tribosolvers.contact.solver import Solver
from tribosolvers.core.progress import Progress, unobserved
from tribosolvers.core.sources import FERNANDES, Method
from tribosolvers.machines.gears.limits import gear_findings
from tribosolvers.machines.gears.path_cache import solved_mesh
from tribosolvers.machines.gears.result import MeshResult
from tribosolvers.machines.gears.schlenk import schlenk_friction
from tribosolvers.machines.gears.tooth_contact import ToothContact
from tribosolvers.machines.gears.views import fields_of, views_of
from tribosolvers.machines.gears.whole_path import SolvedMesh

METHODS = (
    Method(
        "Gear mesh",
        "Steady line contacts over the plane of action. Rigid teeth load their contact lines evenly, and "
        "elastic ones as independent springs",
        (FERNANDES,),
    ),
    Method("Schlenk's friction", "His fit to measured gears, second-hand; for comparison only"),
)


def _mesh_result(contact: ToothContact, own: Result, mesh: SolvedMesh, views: bool) -> MeshResult:
    if error := own.error or mesh.error:
        return MeshResult(error=error)
    elsewhere = mesh.path.findings
    if mesh.rise is not None:
        findings = of_warmed_bodies(own.findings, contact)
        own = replace(own, bulk_temperature=contact.oil_temperature + mesh.rise, findings=findings)
        elsewhere = list(of_warmed_bodies(elsewhere, contact))
    result = MeshResult.around(
        own, path_position=contact.position, schlenk_friction=schlenk_friction(contact), **mesh.path.outputs()
    )
    result = replace(result, findings=gear_findings(contact) + result.findings)
    result = result.with_findings_from(elsewhere, "Elsewhere on the path")
    if not views:
        return result
    fields = fields_of(mesh.path)
    return replace(result, fields=own.fields | fields, views=views_of(fields) + own.views)


def solve_meshes(
    solver: Solver[Any],
    contacts: Sequence[ToothContact],
    options: Options,
    progress: Progress = unobserved,
    views: bool = False,
) -> list[MeshResult]:
    meshes = [solved_mesh(solver, contact, options, progress) for contact in contacts]
    looked_into = [
        warmed(contact, mesh.rise) if mesh.rise else contact
        for contact, mesh in zip(contacts, meshes, strict=True)
    ]
    results = solver.solve_many(looked_into, options, progress, views)
    return [_mesh_result(*each, views) for each in zip(contacts, results, meshes, strict=True)]
