"""The units that a file states, and the factors to the units that equations take."""

import re
from functools import cache

from clpcalc.errors import UnitError
from clpcalc.sedd import conventions as sedd
from clpcalc.sedd.nodes import Gap, Node
from clpcalc.units import ANY, Units, alternatives, spoken

_RESPONSE = "response"
_PER_AMOUNT = re.compile(r"(?:.*(?:/| per ))(?P<amount>.+)", re.IGNORECASE)


class Measures:
    """Converts between stated and declared units, remembering each pair."""

    def __init__(self, units: Units) -> None:
        self._units = units
        self.match = cache(self._match)

    def stated(self, node: Node, element: str, declared: str) -> str:
        """Return the unit of an element: the file's, or else the declared one."""
        datum = node.datum(sedd.units_element(element))
        if datum is None or declared == _RESPONSE:
            return declared  # instruments name their response as they please
        if declared.startswith(f"{_RESPONSE}/"):
            found = _PER_AMOUNT.fullmatch(datum.text)
            return f"{_RESPONSE}/{found['amount']}" if found else datum.text
        return datum.text

    def factor(self, given: str, wanted: str) -> float:
        """Return what to multiply by, or raise Gap."""
        return 1.0 if given == wanted else self.match(given, wanted)[0]

    def _match(self, given: str, wanted: str) -> tuple[float, int]:
        """Return the factor, and which of the wanted unit's alternatives it gives."""
        if ANY in (given, wanted):
            return 1.0, 0
        try:
            for position, target in enumerate(alternatives(wanted)):
                for source in alternatives(given):
                    unit = self._units.parse(source)
                    if (
                        factor := unit.factor_to(self._units.parse(target))
                    ) is not None:
                        return float(factor), position
        except UnitError as error:
            raise Gap(str(error)) from None
        raise Gap(f"{spoken(given)} cannot be converted to {spoken(wanted)}")
