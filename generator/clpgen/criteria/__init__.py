"""The language in which a catalog declares analytes, tables, limits and rules.

The names exported here are public. The modules of this package are internal.
"""

from clpgen.criteria.analytes import Analyte
from clpgen.criteria.declaring import Criteria
from clpgen.criteria.ranges import (
    above,
    at_least,
    at_most,
    below,
    between,
    exactly,
    within,
)
from clpgen.criteria.records import OTHERS, SOIL, WATER, Column, Ion
from clpgen.criteria.rules import (
    ANY,
    JN,
    NO_FLAG,
    UJ,
    Area,
    Decide,
    Gap,
    J,
    N,
    Overlap,
    R,
    Row,
    U,
)
from clpgen.criteria.values import (
    MATRIX,
    NO,
    RESULT,
    YES,
    Among,
    Answer,
    Concentration,
    Number,
    Ratio,
    Tally,
)

__all__ = [
    "ANY",
    "JN",
    "MATRIX",
    "NO",
    "NO_FLAG",
    "OTHERS",
    "RESULT",
    "SOIL",
    "UJ",
    "WATER",
    "YES",
    "Among",
    "Analyte",
    "Answer",
    "Area",
    "Column",
    "Concentration",
    "Criteria",
    "Decide",
    "Gap",
    "Ion",
    "J",
    "N",
    "Number",
    "Overlap",
    "R",
    "Ratio",
    "Row",
    "Tally",
    "U",
    "above",
    "at_least",
    "at_most",
    "below",
    "between",
    "exactly",
    "within",
]
