from pathlib import Path

import pytest
from builders import ball, project
from pytest import approx

from tribogui import InputError
from tribogui.project.library.shelves import SHELVES, Library, built_in
from tribogui.project.personal_library import (
    library_folder,
    load_personal,
    read_definitions,
    store_personal,
    write_definitions,
)
from tribogui.project.workspace import Workspace

GLASS, MTM = built_in().materials["glass"].written, built_in().rigs["mtm"].written

SOFT = GLASS | {"youngs_modulus": "20 GPa"}


@pytest.fixture
def space():
    """A case and a rig that use a material of the user's library, which the project also embeds."""
    made = Workspace(project(materials={"Mine": GLASS}, **ball(other="mine"))).adopt("materials", "mine")
    return made.create("rigs", "Rig", MTM | {"body2": MTM["body2"] | {"material": "Mine"}})


def test_an_edit_and_a_new_name_reach_the_case_the_rig_and_both_copies(space):
    changed = space.edit("materials", "mine", "Soft", SOFT)
    case = changed.project.cases[0]
    assert (case.written["body2"]["material"], case.materials[1].value.youngs_modulus) == ("Soft", 20e9)
    assert case.identity == space.project.cases[0].identity
    assert changed.personal.rigs["rig"].written["body2"]["material"] == "Soft"
    assert changed.origin("materials", "soft") == "mine"
    assert "mine" not in changed.library.materials


def test_what_is_in_use_or_built_in_is_protected(space):
    with pytest.raises(InputError, match="your rig 'Rig' uses it"):
        space.delete("materials", "mine")
    left = space.delete("rigs", "rig").delete("materials", "mine")
    assert (left.origin("materials", "mine"), bool(left.personal)) == ("project", False)
    with pytest.raises(InputError, match="uses it"):
        left.delete("materials", "mine")
    with pytest.raises(InputError, match="read-only"):
        space.edit("materials", "glass", "glass", SOFT)


def test_an_edit_that_a_case_cannot_take_is_refused():
    own = {"own": {"based_on": "pao-6"}}
    space = Workspace(project(lubricants=own, lubricant="own", options={"integration": "closed-form"}))
    with pytest.raises(InputError, match="does not suit the case 'Test'"):
        space.edit("lubricants", "own", "own", built_in().lubricants["fva-4"].written)


def test_only_other_numbers_are_a_conflict_and_a_built_in_name_is_adopted_apart():
    restated = GLASS | {"youngs_modulus": "81000 MPa", "notes": "Restated"}
    assert not Workspace(project(materials={"glass": restated})).conflicts()
    space = Workspace(project(materials={"glass": SOFT}))
    assert space.conflicts() == [("materials", "glass")]
    assert list(space.adopt("materials", "glass").personal.materials) == ["glass adopted"]


def test_an_imported_rig_keeps_its_own_material_when_the_name_is_taken(space, tmp_path):
    write_definitions(tmp_path / "rig.yaml", space.for_export("rigs", "rig"))
    other = Workspace(project()).create("materials", "Mine", SOFT)
    other, told = other.take_in(read_definitions(tmp_path / "rig.yaml", built_in())[0])
    assert told == [
        "steel-52100: you have it already",
        "Mine: imported as Mine 2, since the name is taken",
        "Rig: imported",
    ]
    assert other.personal.rigs["rig"].written["body2"]["material"] == "Mine 2"
    assert other.personal.materials["mine"].written == SOFT


def test_any_name_is_stored_safely_beside_other_windows_entries():
    space = Workspace(project())
    for name in ("../x", "CON", "油", "水", "a" * 300, "A b", "a-b"):
        space = space.create("materials", name, GLASS)
    store_personal(Library(), space.personal)
    other = Workspace(project()).create("materials", "Other window", SOFT).personal
    store_personal(Library(), other)
    fewer = space.delete("materials", "油").personal
    store_personal(space.personal, fewer)
    assert load_personal() == (fewer.over(other), [])
    assert len(list(library_folder().iterdir())) == 7


def test_the_sample_library_of_format_1_opens_whole():
    found = read_definitions(Path(__file__).parents[2] / "samples" / "library-1.yaml", Library())[0]
    assert [list(found.shelf(name)) for name in SHELVES] == [["mine"], ["house oil"], ["rig"]]
    assert found.rigs["rig"].value.max_load == 75
    assert found.lubricants["house oil"].value.viscosity_at(0, 313.15) == approx(0.025)


def test_a_received_namesake_never_changes_the_users_entry_or_rig(space):
    received = Workspace(project(materials={"Mine": SOFT}), space.personal)
    imported = received.take_in(received.project.definitions)[0].personal.materials
    assert (imported["mine"].written, imported["mine 2"].written) == (GLASS, SOFT)
    assert received.edit("materials", "mine", "Theirs", SOFT).personal == space.personal


def test_another_windows_entry_of_the_same_name_is_not_overwritten():
    first, second = (Workspace(project()).create("materials", "A", each).personal for each in (GLASS, SOFT))
    store_personal(Library(), first)
    with pytest.raises(OSError, match="Another window"):
        store_personal(Library(), second)
    assert load_personal()[0] == first
