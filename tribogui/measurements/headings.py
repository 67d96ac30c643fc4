"""Recognising a column's quantity and unit from its heading."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from tribogui.project.measurement import QUANTITIES
from tribogui.project.text.errors import InputError
from tribogui.project.text.units import to_si, unit

# The names of each quantity, the most trusted first. A short one counts only with a unit that fits.
_NAMES = {
    "srr": ("srr|slide (to )?roll( ratio)?|slip( ratio)?|schlupf",),
    "friction_coefficient": (
        r"(traction|friction) coeff(icient|\.)?|coeff(icient|\.)? of (friction|traction)|cof|reibwert",
        "friction|traction|mu|µ|μ|f",
    ),
    "speed": ("(rolling|entrainment|entraining|mean) (speed|velocity)", "speed|velocity|ue|um|u|v"),
    "load": ("ball load", "pin load", "(normal|applied) (load|force)|load|fz|fn", "f|w"),
    "hertz_pressure": ("(max(imum)? )?hertz(ian)? (contact )?pressure|ph|p h|p0|pmax",),
    "temperature": (
        "(lube|lubricant|oil)( rtd)? temp(erature)?",
        "(pot|bath)( rtd)? temp(erature)?",
        "temp(erature?)?|t",
    ),
    "central_film": ("(average|central|mean) film( thickness)?", "film( thickness)?|hc|h c|h"),
    "pressure": ("pressure|p",),
    "viscosity": ("((dynamic|kinematic) )?viscosity|visc|eta|η|mu|µ|μ|nu|ν",),
    "density": ("density|rho|ρ",),
    "time": ("(step |elapsed )?time|t",),
}
_PLAIN = ("", "-", "–", "1", "/")


@dataclass(frozen=True)
class Role:
    """What a column holds. `unit` is as written, and may be wrong or missing."""

    quantity: str = ""
    unit: str = ""
    rank: int = 0
    """Of several columns for one quantity, the lowest rank is used."""


def si_scale(role: Role) -> tuple[float, float]:
    """The SI value of a unit and of zero. A kinematic viscosity stays kinematic. Raises `InputError`."""
    like = QUANTITIES[role.quantity].unit
    written = role.unit.strip()
    if role.quantity == "srr" and not written:
        raise InputError("has no unit: write (%) in its heading, or (-) for a fraction")
    if like in ("", "%") and written in _PLAIN:
        return 1.0, 0.0
    if not written:
        raise InputError(f"has no unit: write it in the heading, as in ({like})")
    if role.quantity == "load" and written in ("g", "gf", "kg"):  # rigs give forces as weights
        return unit("kgf").factor * (1 if written == "kg" else 1e-3), 0.0
    zero = to_si(f"0 {written}", like, density=1.0)
    return (to_si(f"1e6 {written}", like, density=1.0) - zero) / 1e6, zero


def _fits(role: Role) -> bool:
    try:
        si_scale(role)
    except InputError:
        return False
    return True


def _unit_after_name(rest: str, unit_cell: str) -> tuple[str, bool]:
    """The unit's text, and whether the heading is a name with nothing else but a unit in brackets."""
    rest = re.sub(r"^[_#]?\d[\w°.]*(?: ?°?C)?\s*(?=$|[(\[])", "", rest.strip())  # one of several: `COF 2`
    if bracket := re.fullmatch(r"_?(?:[^\W\d]{1,3} )?[(\[](.*)[)\]]", rest):
        return bracket[1], True
    return re.sub(r"^(in |[_/,:] ?)", "", rest) or unit_cell.strip(" ()[]"), not rest


def _unit_readings(text: str) -> list[str]:
    """An underscore may multiply, as in `mPa_s`, or divide, as in `kg_m3`."""
    as_product = text.replace("_per_", "/").replace("_", " ")
    as_quotient = re.sub("[_ ]", "/", text, count=1)
    return [as_product.strip(), as_quotient.strip(), "%" if text == "pct" else text.strip()]


@lru_cache(maxsize=1024)
def recognise(heading: str, unit_cell: str = "") -> Role:
    """Reads `Load (N)`, `Load [N]`, `Load / N`, `load_N`, `density_kg_m3`, and a unit in a row of its own."""
    heading = " ".join(unicodedata.normalize("NFKC", heading[:100]).strip("#'\" \ufeff").split())
    spaced = re.sub(r"[_-]", " ", heading)
    doubtful = Role()
    for quantity, ranks in _NAMES.items():
        for rank, names in enumerate(ranks):
            name = re.match(rf"(?:{names})(?![^\W_])", spaced, re.I)
            if not name:
                continue
            text, is_whole_name = _unit_after_name(heading[name.end() :], unit_cell)
            for reading in _unit_readings(text):
                if _fits(role := Role(quantity, reading, rank)):
                    return role
            # A clear name with a bad unit is kept, so that the user hears of the unit.
            is_clear = len(name[0]) > 2 and is_whole_name and (rank == 0 or QUANTITIES[quantity].unit != "")
            if is_clear and not doubtful.quantity:
                doubtful = Role(quantity, text, rank)
    return doubtful
