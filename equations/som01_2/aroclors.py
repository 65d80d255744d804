"""SOM01.2, Exhibit D: Aroclors."""

from clpgen import Example, Is

from ..conditions import INSTRUMENT_BLANK
from . import common, document, extracts, gc_ecd
from .extracts import TWO_STEPS
from .variables import DF, CRQL_soil, CRQL_water, D, V_o, V_t, W_s

method = document.method("aroclors", "Aroclors", sedd=Is("ClientMethodID", "Aroclor"))

method.cite("1", "Mean Absolute Retention Time", gc_ecd.mean_retention_time)
method.cite("2", "Calibration Factor", gc_ecd.calibration_factor)
method.cite("2a", "Expected Intermediate Result", gc_ecd.amount_injected)
method.cite("3", "Mean Calibration Factor", gc_ecd.mean_cf)
method.cite("4", "Percent Relative Standard Deviation of the Calibration Factors", gc_ecd.percent_rsd)
method.cite("4.sd", "Standard Deviation of the Calibration Factors", gc_ecd.standard_deviation)
method.cite(
    "5",
    "Percent Difference Between the Calibration Factor and the Mean Calibration Factor",
    gc_ecd.cf_difference,
)
method.cite("6", "Percent Moisture", common.percent_moisture)
method.cite("7", "Concentration Calculation for Water Samples", gc_ecd.water_concentration)
method.cite("8", "On-Column Concentration of Water Sample Extract", gc_ecd.water_on_column)
method.cite("9", "Concentration Calculation for Soil Samples", gc_ecd.soil_concentration)
method.cite("9a", "Moisture Factor", common.moisture_factor)
method.cite("10", "On-Column Concentration of Soil Sample Extract", gc_ecd.soil_on_column)
method.cite("11", "Percent Difference Calculation", gc_ecd.column_difference)
method.cite(
    "12",
    "Adjusted CRQL Calculation for Water Samples",
    gc_ecd.water_crql.but(
        examples=[
            Example({CRQL_water: 1.5, V_o: 800, V_t: 4000, DF: 5, **TWO_STEPS}, gives=0.9375),
            Example({CRQL_water: 1, V_o: INSTRUMENT_BLANK, V_t: INSTRUMENT_BLANK, DF: 2}, gives=2),
        ]
    ),
)
method.cite(
    "13",
    "Adjusted CRQL Calculation for Soil/Sediment Samples",
    gc_ecd.soil_crql.but(
        examples=[Example({CRQL_soil: 33, W_s: 31.25, D: 0.8, V_t: 4000, DF: 5, **TWO_STEPS}, gives=19.8)]
    ),
)
method.cite("14", "Surrogate Recovery Calculation", gc_ecd.surrogate_recovery)
method.cite("14a", "Intermediate Result", common.mean_amount_found)
method.cite("14b", "Theoretical Intermediate Result", gc_ecd.theoretical_amount)
method.cite("14c", "Expected Result", common.expected_amount)
method.cite("14d", "Cleanup Factor", extracts.cleanup_factor)
method.cite("14e", "Amount Found", gc_ecd.amount_found)
method.cite(
    "15", "Percent Recovery of Spike Compounds in MS/MSD Samples (including LCS)", gc_ecd.spike_recovery
)
method.cite("15a", "Expected Concentration", common.spike_concentration)
method.cite("16", "Relative Percent Difference Between MS/MSD Recoveries", common.spike_rpd)
