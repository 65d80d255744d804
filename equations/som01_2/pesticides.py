"""SOM01.2, Exhibit D: Pesticides."""

from clpgen import Choice, Derived, Example, Is, Reported, Result, sedd

from .. import formulas, organics
from .. import variables as v
from ..conditions import FLORISIL_CHECK, GPC_CHECK, INSTRUMENT_BLANK, PEM, SOIL, WATER
from . import common, document, extracts, gc_ecd
from .extracts import GPC_VOLUME, Dilution, Extract, Injection, Prep_final
from .gc_ecd import PEAK
from .variables import DF, FINAL_AMOUNT, Expected, V_i, V_o, V_t

method = document.method("pesticides", "Pesticides", sedd=Is("ClientMethodID", "Pest"))

method.cite("1", "Mean Absolute Retention Time", gc_ecd.mean_retention_time)
method.cite("2", "Calibration Factor", gc_ecd.calibration_factor)
method.cite("2a", "Expected Intermediate Result", gc_ecd.amount_injected)
method.cite("3", "Mean Calibration Factor", gc_ecd.mean_cf)
method.cite("4", "Percent Relative Standard Deviation of the Calibration Factors", gc_ecd.percent_rsd)
method.cite("4.sd", "Standard Deviation of the Calibration Factors", gc_ecd.standard_deviation)
method.cite("5", "Amount Found", gc_ecd.amount_found)

DDT = sedd.analyte("4,4'-DDT", "50-29-3")
DDD = sedd.analyte("4,4'-DDD", "72-54-8")
DDE = sedd.analyte("4,4'-DDE", "72-55-9")
ENDRIN = sedd.analyte("Endrin", "72-20-8")
ENDRIN_ALDEHYDE = sedd.analyte("Endrin aldehyde", "7421-93-4")
ENDRIN_KETONE = sedd.analyte("Endrin ketone", "53494-70-5")
UNDETECTED = "The source is silent on non-detects. In a deliverable, we count such a product as 0."

method.cite(
    "6",
    "Percent Breakdown of DDT",
    organics.ddt_breakdown.but(
        v.DDT_BREAKDOWN.but(reported=Reported("Analyte/PercentBreakdown", DDT)),
        v.ddd_found.but(origin=Derived("amount_found", DDD, sedd.NONDETECT_AS_ZERO)),
        v.dde_found.but(origin=Derived("amount_found", DDE, sedd.NONDETECT_AS_ZERO)),
        v.ddt_injected.but(origin=Derived("amount_injected", DDT)),
    ).noting(UNDETECTED),
)
method.cite(
    "7",
    "Percent Breakdown of Endrin",
    organics.endrin_breakdown.but(
        v.ENDRIN_BREAKDOWN.but(reported=Reported("Analyte/PercentBreakdown", ENDRIN)),
        v.endrin_aldehyde_found.but(origin=Derived("amount_found", ENDRIN_ALDEHYDE, sedd.NONDETECT_AS_ZERO)),
        v.endrin_ketone_found.but(origin=Derived("amount_found", ENDRIN_KETONE, sedd.NONDETECT_AS_ZERO)),
        v.endrin_injected.but(origin=Derived("amount_injected", ENDRIN)),
    ).noting(UNDETECTED),
)
method.cite(
    "8",
    "Combined Percent Breakdown of DDT and Endrin",
    organics.combined_breakdown.but(
        v.ddt_breakdown.but(origin=Derived("ddt_breakdown", DDT)),
        v.endrin_breakdown.but(origin=Derived("endrin_breakdown", ENDRIN)),
    ),
)

C_calc = v.amount_found.but("C_calc", Derived("amount_found"), unit="ng")
C_nom = v.amount_injected.but("C_nom", Derived("amount_injected"))

method.equation(
    "9",
    "Percent Difference Between the Calculated and Nominal Concentrations",
    result=Result(
        "amount_percent_difference",
        "%Difference",
        "%",
        "Deviation of the amount found from the amount injected",
        Reported("Peak/PercentDifference"),
        when=PEM,
    ),
    formula=formulas.percent_difference(C_calc, C_nom),
    examples=[Example({C_calc: 0.023, C_nom: 0.02}, gives=15)],
    notes=[
        "EQ. 11 writes the same element. We apply this one to the performance "
        "evaluation mixture; on the same peak the two give the same number."
    ],
)

method.cite(
    "10",
    "Percent Resolution",
    organics.resolution.but(v.RESOLUTION.but(reported=Reported("Peak/Resolution"))).noting(
        "The source does not define V and H; we take them from OLM04.3. They are not "
        "in the deliverable, so this is not recalculated."
    ),
)
method.cite(
    "11",
    "Percent Difference Between the Calibration Factor and the Mean Calibration Factor",
    gc_ecd.cf_difference,
)
method.cite(
    "12",
    "Percent Moisture",
    common.percent_moisture.but(
        common.percent_moisture.result.but(reported=Reported("SamplePlusMethod/PercentMoisture"))
    ),
)
method.cite("13", "Percent Recovery", gc_ecd.surrogate_recovery)
method.cite("13a", "Intermediate Result", common.mean_amount_found)

UNPREPARED = {INSTRUMENT_BLANK: 10_000, FLORISIL_CHECK: 1000}

method.cite(
    "13b",
    "Theoretical Intermediate Result",
    gc_ecd.theoretical_amount.but(
        Extract.but(origin=Choice({**UNPREPARED, GPC_CHECK: GPC_VOLUME}, otherwise=FINAL_AMOUNT)),
        Prep_final.but(origin=Choice({**UNPREPARED, GPC_CHECK: 1}, otherwise=FINAL_AMOUNT)),
        examples=[
            *gc_ecd.theoretical_amount.examples,
            Example({Expected: 400, Injection: 2, Extract: FLORISIL_CHECK, Dilution: 4}, gives=0.2),
        ],
    ),
)
method.cite("13c", "Expected Result", common.expected_amount)
method.cite("13d", "Cleanup Factor", extracts.cleanup_factor)
method.cite(
    "14",
    "Concentration Calculation of Target Compounds in Water Samples",
    gc_ecd.water_concentration.but(
        gc_ecd.water_concentration.result.but(when=WATER | INSTRUMENT_BLANK | FLORISIL_CHECK),
        V_t.but(origin=Choice(UNPREPARED, otherwise=FINAL_AMOUNT)),
        examples=[
            *gc_ecd.water_concentration.examples,
            Example({**PEAK, DF: 5, V_i: 2, V_t: FLORISIL_CHECK, V_o: 800}, gives=0.1),
        ],
    ).noting("The source gives a Florisil check a default for V_t but none for V_o."),
)
method.cite("15", "On-Column Concentration of Water Sample Extract", gc_ecd.water_on_column)
method.cite(
    "16",
    "Concentration of Target Compounds in Soil/Sediment Samples",
    gc_ecd.soil_concentration.but(
        gc_ecd.soil_concentration.result.but(when=SOIL & ~INSTRUMENT_BLANK & ~FLORISIL_CHECK)
    ),
)
method.cite("16a", "Moisture Factor", common.moisture_factor)
method.cite("17", "On-Column Concentration of Soil Sample Extract", gc_ecd.soil_on_column)
method.cite("18", "Percent Difference Between Concentrations on Both GC Columns", gc_ecd.column_difference)
method.cite("19", "CRQL for Water Samples", gc_ecd.water_crql)
method.cite("20", "CRQL for Soil/Sediment Samples", gc_ecd.soil_crql)
method.cite(
    "21", "Percent Recovery of Spike Compounds in MS/MSD Samples (including LCS)", gc_ecd.spike_recovery
)
method.cite("21a", "Expected Concentration", common.spike_concentration)
method.cite("22", "Relative Percent Difference Between MS/MSD Recoveries", common.spike_rpd)
