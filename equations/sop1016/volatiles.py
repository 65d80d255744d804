"""SOP 1016: Volatiles."""

from clpgen import Example, Section

from .. import variables as v
from . import document, gc_ms
from .variables import A_IS, A_X, DF, I_S, RRF, V_O, W_S, D

method = document.method("volatiles", "Volatiles")

method.cite(Section("3.4"), "Relative Response Factor", gc_ms.rrf)
method.cite(Section("3.4"), "Mean Relative Response Factor", gc_ms.mean_rrf)
method.cite(Section("3.4"), "Standard Deviation", gc_ms.standard_deviation)
method.cite(Section("3.4"), "Percent Relative Standard Deviation", gc_ms.percent_rsd)
method.cite(Section("3.5"), "Percent Difference", gc_ms.rrf_difference)

ANALYSIS = {A_X: 360_000, I_S: 250, DF: 2, A_IS: 400_000, RRF: 1.25}

method.equation(
    Section("3.11"),
    "Concentration in Water",
    result=v.WATER_CONCENTRATION,
    formula=A_X * I_S * DF / (A_IS * RRF * V_O),
    examples=[Example({**ANALYSIS, V_O: 5}, gives=72)],
    notes=[gc_ms.TIC],
)

method.equation(
    Section("3.11"),
    "Concentration in Sediment/Soil (Low Level)",
    result=v.SOIL_CONCENTRATION.but(name="low_soil_concentration"),
    formula=A_X * I_S * DF / (A_IS * RRF * W_S * D),
    examples=[Example({**ANALYSIS, W_S: 4.8, D: 0.75}, gives=100)],
    notes=[gc_ms.TIC],
)

V_T = v.total_volume.but("V_T")
V_I = v.analyzed_volume.but("V_I", description="Volume of extract added for purging")

method.equation(
    Section("3.11"),
    "Concentration in Sediment/Soil (Medium Level)",
    result=v.SOIL_CONCENTRATION.but(name="medium_soil_concentration"),
    formula=A_X * I_S * V_T * DF / (A_IS * RRF * V_I * W_S * D),
    examples=[Example({**ANALYSIS, V_T: 10_000, V_I: 80, W_S: 4.8, D: 0.75}, gives=12_500)],
    notes=[gc_ms.TIC],
)
