"""SOM01.2, Exhibit D: Semivolatiles."""

from clpgen import NON_NEGATIVE, Choice, Derived, Example, Is, Present, Reported, Result, Variable, sedd

from ..conditions import INTERNAL_STANDARD, LOW_LEVEL, MEDIUM_LEVEL
from . import common, document, extracts, gc_ms, variables
from .extracts import CLEANUPS, TWO_STEPS, Injection, W_x
from .gc_ms import IS_response, Response
from .variables import (
    AMOUNT_FOUND,
    DF,
    DMC_RECOVERY,
    EXPECTED_AMOUNT,
    RECOVERED_AS_AMOUNT,
    SOIL_CONCENTRATION,
    SPIKED,
    WATER_CONCENTRATION,
    A_is,
    A_x,
    C_std,
    CRQL_soil,
    D,
    Expected,
    RRF_mean,
    V_a,
    V_o,
    V_std,
    V_t,
    W_s,
    W_t,
)

method = document.method("semivolatiles", "Semivolatiles", sedd=Is("ClientMethodID", "BNA"))

method.cite("1", "Relative Response Factor Calculation", gc_ms.rrf)

CARRIED_OVER = INTERNAL_STANDARD & Present("Analysis/OriginalLabAnalysisID")
C_os = Variable(
    "original_amount",
    "C_os",
    "ng",
    "Internal standard already in the extract that was diluted or reinjected",
    Choice({CARRIED_OVER: Derived("original_amount"), ~CARRIED_OVER: 0}),
    valid=NON_NEGATIVE,
    default=0,
)

method.equation(
    "1a",
    "Expected Result",
    result=EXPECTED_AMOUNT.but(when=~SPIKED & ~RECOVERED_AS_AMOUNT),
    formula=C_std * V_std / 1000 + C_os,
    examples=[
        Example({C_std: 2_000_000, V_std: 4, C_os: 2000}, gives=10_000),
        Example({C_std: 2_000_000, V_std: 5}, gives=10_000),
        Example({C_std: 5000, V_std: 500, C_os: ~CARRIED_OVER}, gives=2500),
    ],
)

C_original = C_std.but(origin=Reported("Analyte/StandardConcentration", sedd.ORIGINAL_ANALYSIS))
V_original = V_std.but(origin=Reported("Analyte/AmountAdded", sedd.ORIGINAL_ANALYSIS))
DF_os = Variable(
    "original_dilution_factor",
    "DF_os",
    "1",
    "Dilution factor of the original analysis",
    Reported("Analysis/DilutionFactor", sedd.ORIGINAL_ANALYSIS),
)

method.equation(
    "1b",
    "Internal Standard Original Sample Expected Result",
    result=Result(
        "original_amount", "C_os", "ng", "Internal standard carried over from the original analysis"
    ),
    formula=(C_original * V_original / 1000) * (DF / DF_os),
    examples=[Example({C_original: 2_000_000, V_original: 4, DF: 5, DF_os: 2}, gives=20_000)],
    notes=[
        "The ratio of dilution factors looks upside down: a further dilution should "
        "leave less internal standard, not more. We keep it as printed."
    ],
)

method.cite(
    "2",
    "Percent Relative Standard Deviation Calculation",
    gc_ms.percent_rsd.but(gc_ms.SD.but("Standard Deviation"), gc_ms.X_mean.but("mean RRF")),
)
method.cite("2.sd", "Standard Deviation", gc_ms.standard_deviation)
method.cite(
    "2a",
    "Mean Relative Response Factor",
    gc_ms.mean_rrf.but(gc_ms.MEAN_RRF.but("mean RRF"), gc_ms.X_i.but("RRF")),
)
method.cite("3", "Relative Response Factor Percent Difference Calculation", gc_ms.rrf_difference)
method.cite("4", "Percent Moisture", common.percent_moisture)

IN_ALIQUOT = "Amount of the internal standard in the analyzed aliquot, not the amount injected"
I_s = variables.I_s.but(description=IN_ALIQUOT)
IS_expected = gc_ms.IS_expected.but(description=IN_ALIQUOT)

PEAKS = {A_x: 360_000, I_s: 10_000, A_is: 400_000, RRF_mean: 1.25}  # 7200 ng

method.equation(
    "5",
    "Concentration of Water Sample",
    result=WATER_CONCENTRATION,
    formula=(A_x * I_s / (A_is * RRF_mean)) * (DF / V_a) * (V_t / V_o) * CLEANUPS,
    examples=[
        Example({**PEAKS, DF: 2, V_a: 500, V_t: 4000, V_o: 800, **TWO_STEPS}, gives=36),
        Example({**PEAKS, DF: 2, V_a: 500, V_t: 1000, V_o: 960}, gives=30),
    ],
)

method.equation(
    "6",
    "Concentration of Soil/Sediment Sample",
    result=SOIL_CONCENTRATION,
    formula=(A_x * I_s / (A_is * RRF_mean)) * (DF / V_a) * (V_t / (W_t * D)) * CLEANUPS,
    examples=[Example({**PEAKS, DF: 2, V_a: 500, V_t: 4000, W_t: 30, D: 0.8, **TWO_STEPS}, gives=1200)],
)

method.cite("6a", "Moisture Factor", common.moisture_factor)
method.cite("7", "Aqueous Adjusted CRQL", extracts.water_crql)
method.cite(
    "8",
    "Soil/Sediment Adjusted CRQL",
    extracts.soil_crql.but(
        W_x.but(origin=Choice({LOW_LEVEL: 30, MEDIUM_LEVEL: 1})),
        examples=[
            Example(
                {CRQL_soil: 170, W_x: LOW_LEVEL, W_s: 31.25, D: 0.8, V_t: 4000, DF: 2, **TWO_STEPS}, gives=408
            ),
            Example({CRQL_soil: 5000, W_x: MEDIUM_LEVEL, W_s: 1.25, D: 0.64, V_t: 500, DF: 4}, gives=12_500),
        ],
    ),
)
method.cite(
    "9", "DMC Percent Recovery Calculation", common.recovery.but(DMC_RECOVERY.but("Percent Recovery"))
)
method.cite("9a", "Intermediate Result", common.mean_amount_found)
method.cite(
    "9b",
    "Theoretical Intermediate Result",
    extracts.theoretical_amount.but(Expected.but(origin=Derived("expected_dmc_amount"))),
)
method.cite(
    "9c",
    "Expected Result",
    common.expected_amount.but(EXPECTED_AMOUNT.but(name="expected_dmc_amount", when=RECOVERED_AS_AMOUNT)),
)
method.cite("9d", "Cleanup Factor", extracts.cleanup_factor)

Analyzed = V_a.but("Analyzed Amount")

method.equation(
    "9e",
    "Amount Found",
    result=AMOUNT_FOUND,
    formula=Response * IS_expected * Injection / (IS_response * RRF_mean * Analyzed),
    examples=[Example({**PEAKS, Injection: 2, Analyzed: 500}, gives=28.8)],
    notes=[gc_ms.NO_BAR],
)

method.cite("10", "Matrix Spike Recovery Calculation", common.spike_recovery)
method.cite("10a", "Expected Concentration", common.spike_concentration)
method.cite(
    "11",
    "Relative Percent Difference Calculation",
    common.spike_rpd.noting("The source binds the result to Analyte/SPD. We read Analyte/RPD."),
)
