"""Calling an equation on its terms, each converted to its argument's unit."""

import math
from collections.abc import Sequence
from typing import Any

from clpcalc.sedd.bindings import Rule
from clpcalc.sedd.measures import Measures
from clpcalc.sedd.nodes import Gap, Node
from clpcalc.sedd.terms import Input, Raw, Term, Work
from clpcalc.units import ANY, alternatives

_UNCONVERTED = (1.0,)


def compute(
    rule: Rule, node: Node, terms: Sequence[Sequence[Term]], measures: Measures
) -> Work:
    """Work a rule from the terms of each of its arguments, or raise Gap."""
    given: dict[str, Any] = {}
    inputs: list[Input] = []
    unit, shared = rule.unit, ANY
    for argument, series in zip(rule.arguments, terms, strict=True):
        wanted = argument.unit
        if wanted == ANY:  # such arguments all take the unit of the first
            wanted = shared = series[0].unit if shared == ANY and series else shared
        if argument.series:
            factors: Sequence[float] = [_factor(t, wanted, measures) for t in series]
            pairs = zip(series, factors, strict=True)
            given[argument.name] = [term.value * factor for term, factor in pairs]
        elif (term := series[0]).unit == wanted:
            given[argument.name], factors = term.value, _UNCONVERTED
        else:
            factors = (_factor(term, wanted, measures),)
            given[argument.name] = term.value * factors[0]
            if " or " in unit and " or " in wanted:  # grams give ug/kg, mL give ug/L
                unit = alternatives(unit)[measures.match(term.unit, wanted)[1]]
        inputs.append((argument, series, factors))
    try:
        value = float(rule.function(**given))
    except (ValueError, OverflowError) as error:
        name = rule.id or rule.title
        raise Gap(f"{name} cannot be worked for {node}: {error}") from None
    if not math.isfinite(value):
        raise Gap(f"{rule.id or rule.title} is undefined for the values of {node}")
    return Work(value, shared if unit == ANY else unit, rule, node, inputs, given)


def _factor(term: Term, wanted: str, measures: Measures) -> float:
    if term.unit == wanted:
        return 1.0
    try:
        return measures.factor(term.unit, wanted)
    except Gap as gap:
        if isinstance(term, Raw):
            raise Gap(f"{term.element} on line {term.datum.line}: {gap}") from None
        raise
