"""The calculations that SOP 1016 gives for volatiles and semivolatiles alike."""

from clpgen import Calculation, Derived, Erratum, Example, count, mean, sedd, sqrt, total

from .. import formulas, organics
from .. import variables as v
from ..formulas import ONE_DEGREE
from .variables import A_IS, A_X

C_IS = v.internal_standard_concentration.but("C_IS", unit="ug/uL")
C_X = v.analyte_concentration.but("C_X", unit="ug/uL")

rrf = Calculation(
    result=v.RRF,
    formula=A_X * C_IS / (A_IS * C_X),
    examples=[Example({A_X: 180_000, C_IS: 0.05, A_IS: 400_000, C_X: 0.02}, gives=1.125)],
)

X_i = v.rrf_values.but("X_i", Derived("rrf", sedd.EACH_STANDARD))
N = count(X_i)

mean_rrf = organics.mean_rrf.but(organics.mean_rrf.result.but("X"), X_i).noting(
    "The SOP names this mean but prints no formula for it."
)

standard_deviation = organics.rrf_deviation.but(
    organics.rrf_deviation.result.but("SD"),
    X_i,
    erratum=Erratum(
        printed=sqrt(1 / N * total((X_i - mean(X_i)) ** 2)),
        times=sqrt((N - ONE_DEGREE) / N),
        reason="The printed formula divides by N, beside a garbled fragment with N - 1. "
        "We take N - 1, as every SOW does.",
        assumption=True,
    ),
)

percent_rsd = organics.rrf_rsd.but(
    v.rrf_deviation.but("SD", Derived("standard_deviation")), v.rrf_mean.but("X", Derived("mean_rrf"))
)

RRF_I = v.mean_rrf.but("RRF_I", Derived("mean_rrf", sedd.CALIBRATION))
RRF_C = v.continuing_rrf.but("RRF_C", Derived("rrf"))

rrf_difference = Calculation(
    result=v.RRF_DIFFERENCE,
    formula=formulas.absolute_percent_difference(RRF_I, RRF_C),
    examples=[Example({RRF_I: 1.2, RRF_C: 1.38}, gives=15)],
    notes=["Unlike the SOWs' percent difference, this one has no sign."],
)

TIC = (
    "For a tentatively identified compound, use total ion areas and an RRF of 1, "
    "and report the result as estimated."
)
