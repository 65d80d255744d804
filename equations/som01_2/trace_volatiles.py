"""SOM01.2, Exhibit D: Trace Volatiles."""

from clpgen import Constant, Derived, Example, Is, Result

from ..conditions import SURROGATE
from . import common, document, gc_ms
from .variables import (
    DF,
    EXHIBIT_C,
    EXPECTED,
    SA,
    SPIKED,
    SR,
    SSR,
    THEORETICAL_AMOUNT,
    UNSPIKED,
    WATER_CRQL,
    C_std,
    CRQL_water,
    DF_purged,
    Expected,
    V_purged,
    V_std,
    V_x,
)

method = document.method("trace-volatiles", "Trace Volatiles", sedd=Is("ClientMethodID", "VOA_Trace"))

method.cite("1", "Relative Response Factor Calculation", gc_ms.rrf)
method.cite("1a", "Expected Result", common.expected_amount)
method.cite("2", "Percent Relative Standard Deviation Calculation", gc_ms.percent_rsd)
method.cite("3", "Standard Deviation Calculation", gc_ms.standard_deviation)
method.cite("4", "Mean Value Calculation", gc_ms.mean_rrf)
method.cite("5", "Relative Response Factor Percent Difference Calculation", gc_ms.rrf_difference)
method.cite("6", "Water Concentration Calculation", gc_ms.purged_water_concentration.noting(gc_ms.NO_BAR))

V_c = V_x.but("V_c", Constant(25))

method.equation(
    "7",
    "Water Adjusted CRQL Calculation",
    result=WATER_CRQL,
    formula=CRQL_water * (V_c / V_purged) * DF,
    examples=[Example({CRQL_water: 0.5, V_purged: 20, DF: 4}, gives=2.5)],
    notes=[EXHIBIT_C],
)

method.cite("8", "DMC Percent Recovery Calculation", common.recovery.noting(gc_ms.UNDILUTED_DMC))
method.cite(
    "8a",
    "Intermediate Result",
    common.mean_amount_found.noting(
        "The source names no element for this result. We bind it as the other methods do."
    ),
)

Dilution = DF_purged.but("Dilution Factor")

method.equation(
    "8b",
    "Theoretical Intermediate Result",
    result=THEORETICAL_AMOUNT,
    formula=Expected / Dilution,
    examples=[
        Example({Expected: 125, Dilution: 2}, gives=62.5),
        Example({Expected: 125, Dilution: SURROGATE}, gives=125),
    ],
)

method.cite("8c", "Amount Found", gc_ms.purged_amount_found)
method.cite(
    "9",
    "Matrix Spike Recovery Calculation",
    common.spike_recovery.but(
        SSR.but(origin=Derived("water_concentration"), unit="ug/L"),
        SR.but(origin=Derived("water_concentration", *UNSPIKED), unit="ug/L"),
        SA.but(unit="ug/L"),
    ),
)

Injection = V_purged.but("Injection Volume")

method.equation(
    "9a",
    "Expected Concentration",
    result=Result(
        "spike_concentration",
        "Expected Concentration",
        "ug/L",
        "Concentration that the spike adds",
        EXPECTED,
        when=SPIKED,
    ),
    formula=C_std * V_std / (1000 * Injection),
    examples=[Example({C_std: 25_000, V_std: 4, Injection: 20}, gives=5)],
)

method.cite("10", "Relative Percent Difference Calculation", common.spike_rpd)
