"""SOP 1016: the requirements of sections 3.1 to 3.6, 3.10 and 3.11. Their actions are in rules/."""

from clpgen import ANY_NUMBER
from clpgen.criteria import OTHERS, Column, Ion, above, at_least, at_most, below, between, exactly, within

from ..tunes import dftpp
from .fractions import (
    COMMON_PHTHALATES,
    COMMON_SOLVENTS,
    EXTRACTED,
    FOUR_POINT,
    GC_MS,
    pesticides,
    semivolatiles,
    volatiles,
)

# 3.1 Holding times

volatiles.limit("days_to_analysis", "3.1.2", "Time from Collection to Analysis", at_most(7), "day")
for qc in EXTRACTED:
    qc.limit("days_to_extraction", "3.1.2", "Time from Collection to Extraction", at_most(7), "day")
    qc.limit("days_to_analysis", "3.1.2", "Time from Extraction to Analysis", at_most(40), "day")

# 3.2 Tuning

volatiles.tune(
    "bfb",
    "3.2.2",
    "BFB Ion Abundances",
    [
        Ion(50, between(8.0, 40.0), of=95),
        Ion(75, between(30.0, 66.0), of=95),
        Ion(95, exactly(100), of=95),
        Ion(96, between(5.0, 9.0), of=95),
        Ion(173, below(2.0), of=174),
        Ion(174, between(50.0, 120.0), of=95),
        Ion(175, between(4.0, 9.0), of=95),
        Ion(176, between(93.0, 101.0), of=174),
        Ion(177, between(5.0, 9.0), of=176),
    ],
    notes=[
        "The source relates m/z 175 to 95, although it is the isotope peak of 174, as 177 is of 176. "
        "We keep it as printed."
    ],
)
semivolatiles.tune("dftpp", "3.2.2", "DFTPP Ion Abundances", dftpp(mass_69=ANY_NUMBER))
for qc in GC_MS:
    qc.limit("hours_since_tune", "3.2.3", "Time from the Tune to an Analysis", at_most(12), "h")

# 3.3 Pesticide instrument performance

for name, title in (("ddt_breakdown", "Breakdown of 4,4'-DDT"), ("endrin_breakdown", "Breakdown of Endrin")):
    pesticides.limit(
        name, "3.3.2", title, below(20), "%", of=name, notes=["Sections 3.3.3 and 3.3.4 accept exactly 20 %."]
    )

# 3.4 Initial calibration

volatiles.table(
    "calibration_standards",
    "3.4.2 and 3.5.2",
    "Concentrations of the Calibration Standards",
    [Column("initial", "Initial", "ug/L"), Column("continuing", "Continuing", "ug/L")],
    [(OTHERS, [20, 50, 100, 150, 200], 50)],
)
semivolatiles.table(
    "calibration_standards",
    "3.4.2 and 3.5.2",
    "Amounts of the Calibration Standards",
    [Column("initial", "Initial", "ng"), Column("continuing", "Continuing", "ng")],
    [*[(name, [50, 80, 120, 160], 50) for name in FOUR_POINT.analytes], (OTHERS, [20, 50, 80, 120, 160], 50)],
)
pesticides.table(
    "calibration_standards",
    "3.3.2",
    "Concentrations of the Standard Mix",
    [Column("initial", "Initial", "ug/L"), Column("continuing", "Continuing", "ug/L")],
    [(OTHERS, [20, 50, 100, 200, 500], 100)],
    notes=["The source gives them in ppb."],
)

for qc in GC_MS:
    qc.limit("mean_rrf", "3.4.2", "Mean Relative Response Factor", above(0.050), "1", of="mean_rrf")
    qc.limit(
        "hours_since_calibration",
        "3.4.2 and 3.5.2",
        "Time from the Calibration to an Analysis",
        at_most(12),
        "h",
    )

RSD = "Initial Calibration %RSD"
volatiles.limit("percent_rsd", "3.4.2", RSD, below(30), "%", of="percent_rsd")
semivolatiles.limit(
    "percent_rsd",
    "3.4.2",
    RSD,
    at_most(30),
    "%",
    of="percent_rsd",
    notes=["Section 3.4.3 asks for less than 30 %."],
)
pesticides.limit(
    "percent_rsd",
    "3.4.2",
    RSD,
    at_most(25),
    "%",
    of="percent_rsd",
    notes=["Section 3.4.3 asks for less than 25 %."],
)

# 3.5 Continuing calibration

RRF, DIFFERENCE = "Continuing Calibration RRF", "Continuing Calibration Percent Difference"
volatiles.limit(
    "continuing_rrf",
    "3.5.2",
    RRF,
    at_least(0.050),
    "1",
    of="rrf",
    notes=["Section 3.5.3 asks for more than 0.050."],
)
semivolatiles.limit("continuing_rrf", "3.5.2", RRF, above(0.050), "1", of="rrf")
for qc in GC_MS:
    qc.limit("percent_difference", "3.5.2", DIFFERENCE, within(25), "%", of="rrf_percent_difference")
pesticides.limit(
    "percent_difference",
    "3.5.2",
    DIFFERENCE,
    within(20.0),
    "%",
    of="calibration_factor_percent_difference",
    notes=["Sections 3.5.3 and 3.5.4 give 25 %."],
)

# 3.6 Blanks

BLANK = "Method Blank, as a Multiple of the Detection Limit"
UNDER_FIVE = "Section 3.6.3 asks for less than 5 times, where this asks for at most 5 times."

volatiles.limit("hours_since_blank", "3.6.2", "Time from the Method Blank to an Analysis", at_most(12), "h")
volatiles.limit(
    "method_blank",
    "3.6.2",
    BLANK,
    [*[(name, at_most(5)) for name in COMMON_SOLVENTS.analytes], (OTHERS, at_most(1))],
    "1",
    notes=[UNDER_FIVE],
)
semivolatiles.limit(
    "method_blank",
    "3.6.2",
    BLANK,
    [*[(name, at_most(5)) for name in COMMON_PHTHALATES.analytes], (OTHERS, at_most(1))],
    "1",
    notes=[
        UNDER_FIVE,
        "Section 3.6.2 speaks of all listed phthalates. We follow 3.6.3 and 3.6.4, which name three.",
    ],
)
pesticides.limit("method_blank", "3.6.2", BLANK, below(1), "1")

# 3.10 Internal standards, and 3.11 Identification

for qc in GC_MS:
    qc.limit(
        "internal_standard_area",
        "3.10.2",
        "Internal Standard Area, as a Part of That in the Calibration",
        between(50, 200),
        "%",
    )
    qc.limit(
        "internal_standard_shift", "3.10.2", "Internal Standard Retention Time Shift", within(0.5), "min"
    )
    qc.limit(
        "rrt_difference", "3.11.2", "Relative Retention Time, Less That of the Standard", within(0.06), "1"
    )
    qc.limit(
        "ion_intensity_difference",
        "3.11.2",
        "Relative Intensity of an Ion, Less That in the Standard",
        within(20),
        "%",
        notes=["For each ion above 10 % in the standard. The source's example: 50 % allows 30 to 70 %."],
    )

pesticides.limit(
    "resolution", "3.11.2", "Resolution on the Confirmation Column", above(25), "%", of="resolution"
)
