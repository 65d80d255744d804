"""The engine and the catalog's bindings, against the simulated laboratory."""

from dataclasses import replace
from decimal import Decimal

import pytest
from simulated_files import METHODS, deliverable

import clpeq
from clpcalc.sedd import recalculate
from clpcalc.sedd.checking import Check
from clpcalc.sedd.conventions import fold
from clpcalc.sedd.engine import Engine
from clpcalc.sedd.methods import Methods
from clpcalc.sedd.nodes import Datum
from clpcalc.sedd.reader import read_deliverable
from clpcalc.units import Units

UNITS = Units(clpeq.unit_factors())


def saved(simulated, folder):
    path = folder / "simulated.xml"
    path.write_text(simulated.text, encoding="utf-8")
    return path


def places(root):
    """Return the node and the folded element name of each line that holds a value."""
    return {
        datum.line: (node, key)
        for node in root.walk()
        for key, datum in node.values.items()
    }


@pytest.mark.parametrize("rounds", [False, True], ids=["unrounded", "rounded"])
@pytest.mark.parametrize("method", METHODS)
def test_a_correct_deliverable_agrees_in_every_value(method, rounds, tmp_path):
    simulated = deliverable(method, rounds)
    report = recalculate(saved(simulated, tmp_path))
    assert (report.findings, report.skipped) == ([], [])
    assert report.checked == len(simulated.calculated)
    assert report.passed


@pytest.mark.parametrize("method", METHODS)
def test_each_altered_value_is_found_at_its_line_and_alone(method, tmp_path):
    simulated = deliverable(method)
    root = read_deliverable(saved(simulated, tmp_path))
    methods, holders = Methods(clpeq), places(root)
    for value in simulated.calculated:
        node, key = holders[value.line]
        original = node.values[key]
        # A twentieth more, with enough digits that its own rounding cannot excuse it.
        altered = f"{Decimal(original.text) * Decimal('1.05'):.6e}"
        node.values[key] = Datum(altered, value.line)
        check = Check(Engine(root, methods, UNITS))
        check.visit(node.owner)
        [finding] = check.report("").findings
        node.values[key] = original

        assert (finding.line, finding.element) == (value.line, value.element)
        assert finding.equation == value.equation
        assert finding.reported == float(altered)
        assert finding.recalculated == pytest.approx(value.exact, rel=1e-9)


class Watched(Engine):
    """Notes the origin of each term, and can spoil the terms of one origin."""

    def __init__(self, *arguments, spoil=None):
        super().__init__(*arguments)
        self.used, self.spoil = {}, spoil

    def _terms(self, method, rule, argument, origin, node):
        terms = super()._terms(method, rule, argument, origin, node)
        if terms:
            self.used.setdefault(origin, {})[self.visiting] = None
        if origin is self.spoil:
            return [
                replace(term, value=term.value * 0.6 + 0.01, **_bare(term))
                for term in terms
            ]
        return terms

    def check(self, owners):
        check = Check(self)
        for self.visiting in owners:
            check.visit(self.visiting)
        return check.report("")


def _bare(term):
    """Cut a spoilt intermediate off from its reported figure and its own inputs."""
    return (
        {"reported_at": None, "notes": None, "inputs": []}
        if hasattr(term, "rule")
        else {}
    )


def reachable(method):
    """Return the equations that write an element, and those that they draw on."""
    found = [rule for rules in method.writers.values() for rule in rules]
    for rule in found:
        origins = (leaf for a in rule.arguments for leaf in a.origin.leaves())
        drawn = [method.rules[origin.equation] for origin in origins if origin.equation]
        found += [other for other in dict.fromkeys(drawn) if other not in found]
    return found


@pytest.mark.parametrize("name", METHODS)
def test_every_binding_and_conditional_default_is_exercised(name, tmp_path):
    simulated = deliverable(name)
    root = read_deliverable(saved(simulated, tmp_path))
    methods = Methods(clpeq)
    [method] = [method for method in methods.all if method.name == name]
    engine = Watched(root, methods, UNITS)
    engine.check([node for node in root.walk() if node.owner is node])

    written = {rule.id for rules in method.writers.values() for rule in rules}
    assert written == {value.equation for value in simulated.calculated}
    rules = reachable(method)
    unused = [
        f"{rule.id} {argument.name}: {origin.text}"
        for rule, argument, origin in method.origins()
        if rule in rules and origin not in engine.used
    ]
    assert unused == []


def test_the_simulated_methods_are_all_that_the_catalog_binds():
    assert sorted(METHODS) == sorted(method.name for method in Methods(clpeq).all)
