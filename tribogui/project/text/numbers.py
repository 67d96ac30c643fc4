"""The one parser for numbers as people type them."""

import math
import re

from tribogui.project.text.errors import InputError, quoted

_LONGEST = 200
_NUMBER = re.compile(
    r"(?P<sign>[+-]?)\s*(?P<digits>\d{1,3}(?:[ '’]\d{3}(?![\d/]))+(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?:[eE](?P<exponent>[+-]?\d+)|\s*[×x*·]\s*10(?:\^|\*\*)(?P<power>[+-]?\d+))?",
    re.ASCII,
)
_SUPERSCRIPTS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")


def _tidy(text: str) -> str:
    text = " ".join(text.replace("−", "-").replace("–", "-").split())
    return re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(_SUPERSCRIPTS), text)


def _with_decimal_point(digits: str) -> str | None:
    """A lone point is always the decimal sign. A lone comma is too, unless it could group thousands."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        thousands = digits.replace(",", "")
        decimal = digits.replace(",", ".").rstrip("0").rstrip(".")
        raise InputError(f"{quoted(digits)} is ambiguous: write {thousands} or {decimal}")
    digits = re.sub("[ '’]", "", digits)
    if re.fullmatch(r"\d*[.,]\d+|\d+\.?", digits):  # 1.5 or 1,5
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):  # 1,000,000.5
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?", digits):  # 1.000.000,5
        return digits.replace(".", "").replace(",", ".")
    return None


def split_number(text: str) -> tuple[float, str]:
    """The number that starts a text, and the rest of the text."""
    tidy = _tidy(text) if len(text) <= _LONGEST else ""
    found = _NUMBER.match(tidy)
    digits = _with_decimal_point(found["digits"]) if found else None
    if not found or digits is None:
        raise InputError(f"{quoted(text)} is not a number")
    value = float(f"{found['sign']}{digits}e{found['exponent'] or found['power'] or 0}")
    if not math.isfinite(value):
        raise InputError(f"{quoted(text)} is too large")
    return value, tidy[found.end() :].strip()
