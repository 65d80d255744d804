"""Random formulas, as a private catalog might hold, against plain Python."""

import math
import random

import numpy as np
import pytest

from clpgen import runtime as rt
from clpgen.runtime import blocks

NAN = math.nan
ARGUMENTS = {
    "a": rt.Argument("1"),
    "b": rt.Argument("1", above=0),
    "c": rt.Argument("1", at_least=0),
    "d": rt.Argument("1", above=0, at_most=1),
    "e": rt.Argument("1", above=-2, below=100),
    "values": rt.Argument("1", at_least=0, series="values"),
    "steps": rt.Argument("1", above=0, series="steps"),
}
VALID = {
    "a": [-3.5, 0.0, -0.0, 1.0, 2.25],
    "b": [0.5, 1.0, 7.0],
    "c": [0.0, -0.0, 1.0, 3.0],
    "d": [0.25, 1.0],
    "e": [-1.0, 0.0, 1.0, 99.0],
    "values": [0.0, 1.5, 4.0],
    "steps": [0.5, 3.0],
}
IMPOSSIBLE = {
    "a": [],
    "b": [0.0, -0.0, -1.0],
    "c": [-5e-324],
    "d": [0.0, 1.0000000000000002],
    "e": [-2.0, 100.0],
    "values": [-1.0],
    "steps": [0.0],
}
# How each operation is written for the library, and in plain Python.
FORMS = [
    ("({0} + {1})", "({0} + {1})"),
    ("({0} - {1})", "({0} - {1})"),
    ("({0} * {1})", "({0} * {1})"),
    ("({0} * {1})", "({0} * {1})"),
    ("({0} / {1})", "({0} / ({1} or NAN))"),
    ("({0} / {1})", "({0} / ({1} or NAN))"),
    ("(2 / {0})", "(2 / ({0} or NAN))"),
    ("(-{0})", "(-{0})"),
    ("({0} ** 2)", "({0} ** 2)"),
    ("({0} ** 3)", "({0} ** 3)"),
    ("abs({0})", "abs({0})"),
    ("rt.sqrt({0})", "(math.sqrt({0}) if {0} >= 0 else NAN)"),
    ("rt.greater({0}, {1})", "known(max, {0}, {1})"),
    ("rt.lesser({0}, {1})", "known(min, {0}, {1})"),
    ("rt.if_below(a, {0}, 0, a)", "known(lambda x, y: 0 if x < y else x, a, {0})"),
    (
        "rt.if_below({0}, c, b, {1})",
        "known(lambda x, y: b if x < y else {1}, {0}, c)",
    ),
    (
        "rt.total(values * {0})",
        "(sum(v * {0} for v in there(values)) if there(values) else NAN)",
    ),
    ("({0} * rt.count(values))", "({0} * len(there(values)))"),
    ("rt.product({0} / steps)", "math.prod({0} / s for s in there(steps))"),
]


def known(function, *values):
    return NAN if any(map(math.isnan, values)) else function(*values)


def there(values):
    return [value for value in values if not math.isnan(value)]


def random_formula(rng, depth):
    if depth == 0 or rng.random() < 0.1:
        return [rng.choice("abcde")] * 2
    left, right = random_formula(rng, depth - 1), random_formula(rng, depth - 1)
    return list(map(str.format, rng.choice(FORMS), left, right))


def random_functions(rng):
    head = f"lambda *, {', '.join(ARGUMENTS)}: "
    formula, plain = (eval(head + body) for body in random_formula(rng, 3))
    return rt.checked("1", **ARGUMENTS)(formula), plain


def random_columns(rng, rows, missing):
    def draw(name):
        return NAN if rng.random() < missing else rng.choice(VALID[name])

    return {
        name: np.array(
            [
                [draw(name) for _ in range(3)] if argument.series else draw(name)
                for _ in range(rows)
            ]
        )
        for name, argument in ARGUMENTS.items()
    }


@pytest.fixture(params=[True, False], ids=["flags", "no flags"])
def small_blocks(request, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_SIZE", 24)
    monkeypatch.setattr(blocks, "_SHORT_COLUMN", 2)
    monkeypatch.setattr(blocks, "_HAS_FLAGS", request.param)


@pytest.mark.usefixtures("small_blocks")
@pytest.mark.parametrize("missing", [0, 0.15])
def test_any_formula_gives_what_plain_python_gives(missing):
    rng = random.Random(1)
    for _ in range(100):
        function, plain = random_functions(rng)
        columns = random_columns(rng, 10, missing)
        for name in rng.sample("abcde", 2):
            columns[name][:] = columns[name][0]
            if rng.random() < 0.5:
                columns[name] = np.broadcast_to(columns[name][0], 10)
        rows = [{k: v[i].tolist() for k, v in columns.items()} for i in range(10)]
        numbers = {k: v[0] for k, v in columns.items() if v.strides == (0,)}
        results = function(**columns | numbers)
        np.testing.assert_array_equal(results, [function(**row) for row in rows])
        np.testing.assert_allclose(results, [plain(**row) for row in rows], 1e-12, 1e-9)


@pytest.mark.usefixtures("small_blocks")
def test_no_formula_hides_an_impossible_value():
    rng = random.Random(2)
    for _ in range(100):
        function, _ = random_functions(rng)
        for name in ARGUMENTS:
            for bad in (*IMPOSSIBLE[name], math.inf, -math.inf):
                columns = random_columns(rng, 3, missing=0)
                columns[name][2] = bad
                with pytest.raises(ValueError, match=rf"^{name} must .* position \(?2"):
                    function(**columns)


@pytest.mark.parametrize("wrap", [float, lambda x: np.array([x])])
def test_an_undefined_part_does_not_pass_for_a_number(wrap):
    @rt.checked("1", x=rt.Argument("1"))
    def function(*, x):
        return 1 / (1 / x) + 1 / (x * x) + rt.lesser(x * 1e200, 5)

    assert function(x=wrap(2)) == 2 + 0.25 + 5
    assert np.isnan(function(x=wrap(0)))
    assert np.isnan(function(x=wrap(1e200)))


def test_a_formula_that_is_one_argument_returns_a_copy():
    function = rt.checked("1", x=rt.Argument("1"))(lambda *, x: x)
    given = np.ones(3)
    assert not np.shares_memory(function(x=given), given)
