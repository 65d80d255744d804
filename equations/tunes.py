"""The ion abundance criteria that OLC02.1 and SOP 1016 share."""

from clpgen import Range
from clpgen.criteria import Ion, above, below, between, exactly


def dftpp(*, mass_69: Range) -> list[Ion]:
    """The two differ only in what they ask of m/z 69."""
    return [
        Ion(51, between(30.0, 80.0), of=198),
        Ion(68, below(2.0), of=69),
        Ion(69, mass_69, of=198),
        Ion(70, below(2.0), of=69),
        Ion(127, between(25.0, 75.0), of=198),
        Ion(197, below(1.0), of=198),
        Ion(198, exactly(100), of=198),
        Ion(199, between(5.0, 9.0), of=198),
        Ion(275, between(10.0, 30.0), of=198),
        Ion(365, above(0.75), of=198),
        Ion(441, Range(above=0, below=100), of=443),
        Ion(442, between(40.0, 110.0), of=198),
        Ion(443, between(15.0, 24.0), of=442),
    ]
