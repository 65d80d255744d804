"""The calculations that several of the organic documents print alike."""

from clpgen import DRY, NON_NEGATIVE, WET, Calculation, Example, Result, Variable, greater, lesser

from . import formulas
from . import variables as v
from .formulas import TWO

# Calibration against an internal standard

mean_rrf = Calculation(
    result=Result("mean_rrf", "mean RRF", "1", "Mean relative response factor", kind=v.RESPONSE_FACTOR),
    formula=formulas.average(v.rrf_values),
    examples=[Example({v.rrf_values: [1.1, 1.15, 1.2, 1.25, 1.4]}, gives=1.22)],
)

rrf_deviation = Calculation(
    result=Result(
        "standard_deviation",
        "Standard Deviation",
        "1",
        "Sample standard deviation of the RRFs",
        kind=v.RESPONSE_FACTOR,
    ),
    formula=formulas.standard_deviation(v.rrf_values),
    examples=[Example({v.rrf_values: [1.14, 1.26, 1.2, 1.14, 1.26]}, gives=0.06)],
)

rrf_rsd = Calculation(
    result=v.PERCENT_RSD,
    formula=formulas.percent(v.rrf_deviation, v.rrf_mean),
    examples=[Example({v.rrf_deviation: 0.06, v.rrf_mean: 1.2}, gives=5)],
)

rrf_difference = Calculation(
    result=v.RRF_DIFFERENCE,
    formula=formulas.percent_difference(v.continuing_rrf, v.mean_rrf.but("mean RRF_i")),
    examples=[Example({v.continuing_rrf: 1.02, v.mean_rrf: 1.2}, gives=-15)],
)

# Calibration against an external standard

calibration_factor = Calculation(
    result=Result("calibration_factor", "CF", "response/ng", "Response per mass injected"),
    formula=v.response.but("Peak area (or height)") / v.amount_injected,
    examples=[Example({v.response: 50_000, v.amount_injected: 0.02}, gives=2_500_000)],
)

mean_cf = Calculation(
    result=Result("mean_calibration_factor", "mean CF", "response/ng", "Mean calibration factor"),
    formula=formulas.average(v.cf_values),
    examples=[Example({v.cf_values: [2_400_000, 2_500_000, 2_900_000]}, gives=2_600_000)],
)

cf_deviation = Calculation(
    result=Result(
        "standard_deviation", "SD_CF", "response/ng", "Sample standard deviation of the calibration factors"
    ),
    formula=formulas.standard_deviation(v.cf_values),
    examples=[Example({v.cf_values: [2_400_000, 2_500_000, 2_600_000]}, gives=100_000)],
)

cf_rsd = Calculation(
    result=v.PERCENT_RSD,
    formula=formulas.percent(v.cf_deviation, v.cf_mean),
    examples=[Example({v.cf_deviation: 100_000, v.cf_mean: 2_500_000}, gives=4)],
)

mean_retention_time = Calculation(
    result=Result("mean_retention_time", "mean RT", "min", "Mean absolute retention time"),
    formula=formulas.average(v.retention_times),
    examples=[Example({v.retention_times: [9.84, 9.85, 9.89]}, gives=9.86)],
)

# Performance of a gas chromatograph

resolution = Calculation(
    result=v.RESOLUTION,
    formula=formulas.percent(v.valley_depth, v.peak_height),
    examples=[Example({v.valley_depth: 1200, v.peak_height: 1500}, gives=80)],
)

ddt_breakdown = Calculation(
    result=v.DDT_BREAKDOWN,
    formula=formulas.percent(v.ddd_found + v.dde_found, v.ddt_injected),
    examples=[Example({v.ddd_found: 0.004, v.dde_found: 0.003, v.ddt_injected: 0.1}, gives=7)],
)

endrin_breakdown = Calculation(
    result=v.ENDRIN_BREAKDOWN,
    formula=formulas.percent(v.endrin_aldehyde_found + v.endrin_ketone_found, v.endrin_injected),
    examples=[
        Example(
            {v.endrin_aldehyde_found: 0.002, v.endrin_ketone_found: 0.0025, v.endrin_injected: 0.05}, gives=9
        )
    ],
)

combined_breakdown = Calculation(
    result=Result("combined_breakdown", "Combined %Breakdown", "%", "Breakdown of DDT and endrin together"),
    formula=v.ddt_breakdown + v.endrin_breakdown,
    examples=[Example({v.ddt_breakdown: 7, v.endrin_breakdown: 9}, gives=16)],
)

column_difference = Calculation(
    result=Result(
        "column_percent_difference", "%D", "%", "How far the higher column's result exceeds the lower"
    ),
    formula=formulas.percent_difference(
        greater(v.concentration_1, v.concentration_2), lesser(v.concentration_1, v.concentration_2)
    ),
    examples=[
        Example({v.concentration_1: 0.32, v.concentration_2: 0.4}, gives=25),
        Example({v.concentration_1: 21, v.concentration_2: 17.5}, gives=20),
    ],
    notes=["The lower of the two columns' results is the one reported."],
)

# The sample

moisture_factor = Calculation(
    result=Result("moisture_factor", "D", "1", "Dry share of the sample's weight", kind=DRY / WET),
    formula=formulas.dry_share(v.percent_moisture),
    examples=[Example({v.percent_moisture: 24}, gives=0.76)],
)

extract = Variable("extract_volume", "Extract", "uL", "Volume of the most concentrated extract taken")
solvent = Variable(
    "solvent_volume", "Clean solvent", "uL", "Volume of clean solvent added", valid=NON_NEGATIVE
)

dilution_factor = Calculation(
    result=Result("dilution_factor", "DF", "1", "Dilution factor"),
    formula=(extract + solvent) / extract,
    examples=[Example({extract: 200, solvent: 600}, gives=4)],
)

# Spikes

surrogate_recovery = Calculation(
    result=Result("surrogate_recovery", "Percent Recovery", "%", "Share of the surrogate that was found"),
    formula=formulas.percent(v.amount_found, v.amount_spiked),
    examples=[Example({v.amount_found: 32, v.amount_spiked: 40}, gives=80)],
)

spike_recovery = Calculation(
    result=v.SPIKE_RECOVERY,
    formula=formulas.spike_recovery(v.spiked_result, v.sample_result, v.spike_added),
    examples=[Example({v.spiked_result: 6.1, v.sample_result: 1.6, v.spike_added: 5}, gives=90)],
)

MSR, MSDR = v.ms_recovery, v.msd_recovery

spike_rpd = Calculation(
    result=Result("matrix_spike_rpd", "RPD", "%", "Relative percent difference of the two recoveries"),
    formula=abs(MSR - MSDR) / (1 / TWO * (MSR + MSDR)) * 100,
    examples=[Example({MSR: 76, MSDR: 84}, gives=10)],
    notes=["If the two recoveries add up to less than zero, the formula gives a negative RPD."],
)
