"""Decimal marks and thousands separators."""

import re
from collections.abc import Iterable
from typing import NamedTuple

NUMBER = (
    r"[+-]?(?:\d{1,3}(?:[ '\u2019]\d{3})+(?![\d])(?:[.,]\d*)?|[.,]?\d(?:[.,]?\d)*\.?)"
    r"(?:[eE][+-]?\d+)?"
)
"""What may be a number in some notation."""

_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_WELL_FORMED = {
    mark: re.compile(
        rf"[+-]?(?:\d*|[1-9]\d{{0,2}}(?:[{groups} '\u2019]\d{{3}})+)"
        rf"(?:[{mark}]\d*)?(?:[eE][+-]?\d+)?"
    )
    for mark, groups in (".,", ",.")
}


class Notation(NamedTuple):
    """How to read the numbers that can be read in two ways."""

    decimal: str = "."
    """The marks that are decimal in 1.234 and 1,234."""
    thousands: str = ""
    """The marks that separate thousands there. A mark in neither is ambiguous."""
    stated: bool = False
    """The user said so, and a number in the other notation is an error."""
    remedy: str = "give --decimal point or --decimal comma"
    """What to do about an ambiguous number."""

    def plain(self, number: str) -> str:
        """Rewrite a number as Python reads it, or raise ValueError with the cause."""
        if "." in self.decimal and number.replace(".", "", 1).isdecimal():
            return number
        if either := _EITHER_WAY.fullmatch(number):
            if either[1] in self.decimal:
                return number.replace(",", ".")
            if either[1] in self.thousands:
                return number.replace(either[1], "")
            raise ValueError(
                f"is ambiguous ({number.replace(either[1], '')} or "
                f"{number.replace(',', '.')}): {self.remedy}"
            )
        for mark in self.decimal if self.stated else ".,":
            if _WELL_FORMED[mark].fullmatch(number):
                return re.sub(rf"[^\deE+\-{mark}]", "", number).replace(",", ".")
        raise ValueError(
            "does not fit the --decimal given" if self.stated else "is not a number"
        )

    def reads_as_thousands(self, number: str) -> bool:
        """Say whether ``number`` could be read in two ways, and is taken as whole."""
        either = _EITHER_WAY.fullmatch(number)
        return either is not None and either[1] in self.thousands


POINT = Notation(".", ",", stated=True)
COMMA = Notation(",", ".", stated=True)


def infer_notation(cells: Iterable[str], semicolons: bool) -> Notation:
    """Judge from the numbers that can be read in only one way, such as 0,8."""
    marks = set()
    for cell in cells:
        found = re.match(rf"(?:ND)?[\s<]*({NUMBER})", cell)
        fits = [m for m in ".," if found and _WELL_FORMED[m].fullmatch(found[1])]
        if len(fits) == 1:
            marks.add(fits[0])
    if marks == {"."}:
        return Notation(".", ",")
    if marks == {","}:
        # One mistyped 0,8 must not turn a weight of 1.250 into 1250, so a point
        # separates thousands only where the semicolons point the same way.
        return Notation(",", "." if semicolons else "")
    return Notation("" if semicolons else ".", "")
