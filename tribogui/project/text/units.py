"""Units: a small strict grammar of products, quotients and powers of known symbols.

General unit libraries misread `1,5 mm`, refuse `40 degC` and take a second to load.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from tribogui.project.text.errors import InputError, quoted
from tribogui.project.text.numbers import split_number
from tribosolvers.core.arrays import ZERO_CELSIUS


@dataclass(frozen=True)
class Unit:
    factor: float
    dimension: tuple[int, ...] = (0, 0, 0, 0, 0)
    """Powers of metre, kilogram, second, kelvin and mole."""

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        dimension = tuple(a + power * b for a, b in zip(self.dimension, other.dimension, strict=True))
        return Unit(self.factor * other.factor**power, dimension)


_PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "c": 1e-2, "m": 1e-3, "µ": 1e-6, "u": 1e-6, "n": 1e-9, "p": 1e-12}
_POUND_FORCE, _INCH = 4.4482216152605, 0.0254
_PSI = _POUND_FORCE / _INCH**2


def _family(
    dimension: tuple[int, ...], base: str, prefixes: str, others: dict[str, float]
) -> dict[str, Unit]:
    factors = {base: 1.0} | others
    factors |= {prefix + base: _PREFIXES[prefix] * factors[base] for prefix in prefixes}
    return {symbol: Unit(factor, dimension) for symbol, factor in factors.items()}


_INCHES = {"in": _INCH, "inch": _INCH, "ft": 0.3048, "µin": _INCH / 1e6, "uin": _INCH / 1e6, "micron": 1e-6}
_INCHES |= dict.fromkeys(("mil", "mils", "thou"), _INCH / 1000)
_TURNS = {"rpm": 1 / 60, "Hz": 1}  # a rotation is counted in turns, so that 1/min is rpm
_PRESSURES = {"bar": 1e5, "kbar": 1e8, "psi": _PSI, "ksi": 1e3 * _PSI, "kpsi": 1e3 * _PSI, "Mpsi": 1e6 * _PSI}
_SYMBOLS = (
    _family((1, 0, 0, 0, 0), "m", "kcmµun", _INCHES)
    | _family((0, 1, 0, 0, 0), "g", "k", {"g": 1e-3, "lb": 0.45359237})
    | _family((0, 0, 1, 0, 0), "s", "mµunp", {"sec": 1, "min": 60, "h": 3600, "hr": 3600})
    | _family((0, 0, 0, 1, 0), "K", "", {"°C": 1, "°F": 5 / 9})
    | _family((0, 0, 0, 0, 1), "mol", "k", {})
    | _family((3, 0, 0, 0, 0), "L", "m", {})
    | _family((1, 1, -2, 0, 0), "N", "Mkm", {"lbf": _POUND_FORCE, "kgf": 9.80665})
    | _family((-1, 1, -2, 0, 0), "Pa", "GMk", _PRESSURES)
    | _family((-1, 1, -1, 0, 0), "P", "c", {"P": 0.1, "reyn": _PSI, "µreyn": _PSI / 1e6})
    | _family((2, 0, -1, 0, 0), "St", "c", {"St": 1e-4})
    | _family((2, 1, -2, 0, 0), "J", "Mk", {"Btu": 1055.05585262})
    | _family((2, 1, -3, 0, 0), "W", "km", {"hp": 550 * 0.3048 * _POUND_FORCE})
    | _family((0, 0, -1, 0, 0), "rps", "", _TURNS)
    | _family((0, 0, 0, 0, 0), "rev", "", {"rad": 1 / math.tau})
    | {"%": Unit(0.01), "1": Unit(1), "mPa": Unit(1e-3, (-1, 1, -2, 0, 0))}
)
_RUN_TOGETHER = {"Pas": "Pa s", "mPas": "mPa s", "mK": "m K", "kgK": "kg K", "gK": "g K", "Ns": "N s"}
_ANGLES = dict.fromkeys(("deg", "°", "º", "degree", "degrees"), math.pi / 180) | {"rad": 1.0}
_ZEROS = {"K": 0.0, "°C": ZERO_CELSIUS, "°F": ZERO_CELSIUS - 32 * 5 / 9}
_DEGREES = re.compile(
    r"(?:[°º˚]|deg(?:rees?)?) ?([CFK])(?:elsius|ahrenheit)?|^([CFK])(?:elsius|elvin)?$", re.I
)
_TOKEN = re.compile(r"([A-Za-zµ°%]+|1)(?:\^?([+-]?\d))?|[()/]")


def _spelled(text: str) -> str:
    def degrees(found: re.Match[str]) -> str:
        scale = (found[1] or found[2]).upper()
        return scale if scale == "K" else f" °{scale}"

    text = (
        text.replace("℃", "°C")
        .replace("℉", "°F")
        .replace("μ", "µ")
        .replace("％", "%")
        .replace("percent", "%")
        .replace("**", "^")
    )
    return re.sub(r"[*·⋅∙.]|-(?=[A-Za-z])", " ", _DEGREES.sub(degrees, text)).strip()


def _symbol(word: str) -> Unit:
    """Letter case matters only where it tells two units apart."""
    known = [*_SYMBOLS, *_RUN_TOGETHER]
    matches = [word] if word in known else [symbol for symbol in known if symbol.lower() == word.lower()]
    if len(matches) > 1:
        raise InputError(f"the unit {quoted(word)} is ambiguous: write {' or '.join(matches)}")
    if not matches:
        raise InputError(f"unknown unit {quoted(word)}")
    return _SYMBOLS.get(matches[0]) or unit(_RUN_TOGETHER[matches[0]])


@lru_cache(maxsize=512)
def unit(text: str) -> Unit:
    """Everything after the first `/` divides, as in `W/m K` and `W/(m K)`."""
    spelled = _spelled(text)
    if _TOKEN.sub("", spelled).strip() or not re.fullmatch(r"[^()]*(\([^()/]*\)[^()]*)*(?<!/)", spelled):
        raise InputError(f"unknown unit {quoted(text)}")
    result, sign = Unit(1), 1
    for token in _TOKEN.finditer(spelled):
        if token[0] == "/":
            sign = -1
        elif token[1] == "1" and (token[2] or token.start() or "/" not in spelled):
            raise InputError(f"unknown unit {quoted(text)}")
        elif token[1]:
            result = result.times(_symbol(token[1]), sign * int(token[2] or 1))
    return result


def to_si(text: str, like: str, density: float | None = None) -> float:
    """Read a quantity of the same kind as the unit `like`. A density lets a viscosity be kinematic."""
    value, written = split_number(text)
    if like and not written:
        raise InputError(f"{quoted(text)} needs its unit, as in '{value:g} {like}'")
    if like == "deg":  # elsewhere an angle is counted in turns
        if written.lower() not in _ANGLES:
            raise InputError(f"{quoted(text)} has the wrong unit; expected deg or rad")
        return value * _ANGLES[written.lower()]
    if like == "N m":  # elsewhere lb is a mass, and Nm a nanometre in the wrong letter case
        written = re.sub(r"(?i)^(k?N)(mm?)$", r"\1 \2", re.sub(r"(?i)\blbs?\b", "lbf", written))
    try:
        given, wanted = unit(written), unit(like)
    except InputError as error:
        raise InputError(
            f"{error.cause}; expected {f'a unit such as {like}' if like else 'a number'}"
        ) from None
    if wanted.dimension == unit("cP").dimension and given.dimension == unit("cSt").dimension:
        if density is None:
            raise InputError(f"{quoted(text)} is kinematic, and no density is known for it; use mPa s")
        return value * given.factor * density
    scale = _spelled(written)
    fits = (
        scale in _ZEROS
        if like == "°C"
        else scale == "%"
        if like == "%"
        else given.dimension == wanted.dimension
    )
    if not fits or (not like and scale not in ("", "%")):
        expected = f"a unit such as {like}" if like else "a number without a unit"
        if like == "m/s" and given.dimension == unit("rpm").dimension:
            expected += ", since a rotation belongs to one body and its radius"
        raise InputError(f"{quoted(text)} has the wrong unit; expected {expected}")
    # Rounding removes the noise of the product, so that 104 °F and 40 °C are the same number.
    return float(f"{value * given.factor + (_ZEROS[scale] if like == '°C' else 0):.15g}")


def scale_of(shown: str) -> tuple[float, float]:
    """The SI value of one unit and of its zero."""
    return _ANGLES.get(shown) or unit(shown).factor, _ZEROS.get(shown, 0.0)


def format_number(value: float, shown: str, digits: int = 4) -> str:
    factor, zero = scale_of(shown)
    number = float(f"{round((float(value) - zero) / factor, 9 if zero else 300):.{digits}g}")
    return f"{number + 0:.{max(digits, 6)}g}"


def format_quantity(value: float, shown: str, digits: int = 4) -> str:
    return f"{format_number(value, shown, digits)} {shown}".strip()
