"""The calculations that the volatile and semivolatile methods print alike."""

from clpgen import Calculation, Derived, Example, Present, Reported, Variable, sedd

from .. import organics
from .. import variables as v
from ..conditions import CCV, SURROGATE
from .variables import (
    AMOUNT_FOUND,
    PERCENT_RSD,
    WATER_CONCENTRATION,
    A_is,
    A_x,
    DF_purged,
    I_s,
    RRF_mean,
    V_purged,
)

# Calibration

C_is = I_s.but("C_is")
C_x = Variable(
    "analyte_amount", "C_x", "ng", "Amount of the analyte in the standard", Derived("expected_amount")
)

rrf = Calculation(
    result=v.RRF.but(reported=Reported("Peak/RRF")),
    formula=(A_x / A_is) * (C_is / C_x),
    examples=[Example({A_x: 90_000, A_is: 400_000, C_is: 125, C_x: 25}, gives=1.125)],
)

X_i = v.rrf_values.but(origin=Derived("rrf", sedd.EACH_STANDARD, where=Present("Peak/RRF")))
SD = v.rrf_deviation.but("SD_RRF", Derived("standard_deviation"))
X_mean = v.rrf_mean.but("mean X", Derived("mean_rrf"))
MEAN_RRF = organics.mean_rrf.result.but("mean X", Reported("Peak/MeanRRF", sedd.ANALYSIS_GROUP))

percent_rsd = organics.rrf_rsd.but(PERCENT_RSD, SD, X_mean)
standard_deviation = organics.rrf_deviation.but(X_i.but("x_i"))
mean_rrf = organics.mean_rrf.but(MEAN_RRF, X_i)

rrf_difference = organics.rrf_difference.but(
    v.RRF_DIFFERENCE.but(reported=Reported("Peak/PercentDifference"), when=CCV),
    v.continuing_rrf.but(origin=Derived("rrf")),
    RRF_mean.but("mean RRF_i"),
)

# Amounts and concentrations

Response = A_x.but("Response")
IS_response = A_is.but("IS Response")
IS_expected = I_s.but("IS Expected Result")

PEAKS = {A_x: 360_000, I_s: 125, A_is: 400_000, RRF_mean: 1.25}  # 90 ng

purged_amount_found = Calculation(
    result=AMOUNT_FOUND,
    formula=Response * IS_expected / (IS_response * RRF_mean),
    examples=[Example(PEAKS, gives=90)],
    notes=['The source takes the mean RRF from an "Equation 2a". We read EQ. 4.'],
)

purged_water_concentration = Calculation(
    result=WATER_CONCENTRATION,
    formula=(A_x * I_s / (A_is * RRF_mean)) * (DF_purged / V_purged),
    examples=[
        Example({**PEAKS, DF_purged: 2, V_purged: 25}, gives=7.2),
        Example({**PEAKS, DF_purged: SURROGATE, V_purged: 5}, gives=18),
    ],
)

NO_BAR = "The source prints RRF without its bar, but defines it as the mean RRF."
UNDILUTED_DMC = "For a DMC that factor is 1, so a dilution does not change its recovery."
