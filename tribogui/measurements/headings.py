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


def si_scale(role: Role) -> tuple[float, float]:
    """The SI value of a unit and of zero. A kinematic viscosity stays kinematic. Raises `InputError`."""
    like, written = QUANTITIES[role.quantity].unit, role.unit.strip()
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


@lru_cache(maxsize=1024)
def recognise(heading: str, unit_cell: str = "") -> Role:
    """Reads `Load (N)`, `Load [N]`, `Load / N`, `load_N`, `density_kg_m3`, and a unit in a row of its own."""
    heading = " ".join(unicodedata.normalize("NFKC", heading[:100]).strip("#'\" \ufeff").split())
    spaced = re.sub(r"[_-]", " ", heading)
    doubtful = Role()
    for quantity, ranks in _NAMES.items():
        for rank, names in enumerate(ranks):
            if found := re.match(rf"(?:{names})(?![^\W_])", spaced, re.I):
                rest = heading[found.end() :].strip()
                rest = re.sub(r"^[_#]?\d[\w°.]*(?: ?°?C)?\s*(?=$|[(\[])", "", rest)  # one of several: `COF 2`
                bracket = re.fullmatch(r"_?(?:[^\W\d]{1,3} )?[(\[](.*)[)\]]", rest)
                text = (
                    bracket[1]
                    if bracket
                    else re.sub(r"^(in |[_/,:] ?)", "", rest) or unit_cell.strip(" ()[]")
                )
                spellings = (
                    text.replace("_per_", "/").replace("_", " "),
                    re.sub("[_ ]", "/", text, count=1),
                    {"pct": "%"}.get(text, text),
                )
                if role := next(
                    filter(_fits, (Role(quantity, each.strip(), rank) for each in spellings)), None
                ):
                    return role
                if (
                    len(found[0]) > 2
                    and (bracket or not rest)
                    and not doubtful.quantity
                    and (rank == 0 or QUANTITIES[quantity].unit)
                ):
                    doubtful = Role(quantity, text, rank)
    return doubtful
