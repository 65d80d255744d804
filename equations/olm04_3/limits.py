"""OLM04.3, Appendix F: the QC limits."""

from clpgen.criteria import SOIL, WATER, above, at_least, at_most, below, between, within

from .compounds import MIXTURE_A, qc

qc.limit("resolution_check", "II", "Resolution in the Check Mixture", at_least(60.0), "%", of="resolution")
qc.limit("pem_resolution", "II", "Resolution in the PEM", at_least(90.0), "%", of="resolution")
qc.limit("ddt_breakdown", "II", "Breakdown of 4,4'-DDT", at_most(20.0), "%", of="ddt_breakdown")
qc.limit("endrin_breakdown", "II", "Breakdown of Endrin", at_most(20.0), "%", of="endrin_breakdown")
qc.limit("combined_breakdown", "II", "Combined Breakdown", at_most(30.0), "%", of="combined_breakdown")
qc.limit(
    "pem_percent_difference",
    "II",
    "Percent Difference in the PEM",
    within(25.0),
    "%",
    of="pem_percent_difference",
)

qc.limit(
    "verification_percent_difference",
    "IV",
    "Percent Difference in the Calibration Verification",
    within(25.0),
    "%",
    of="verification_percent_difference",
)

SURROGATES = [("Tetrachloro-m-xylene", between(30, 150)), ("Decachlorobiphenyl", between(30, 150))]

qc.limit(
    "blank_surrogate_recovery",
    "V",
    "Surrogate Recovery in Method and Sulfur Cleanup Blanks",
    SURROGATES,
    "%",
    of="surrogate_recovery",
)
qc.limit(
    "surrogate_recovery",
    "VI",
    "Surrogate Recovery in Samples",
    SURROGATES,
    "%",
    of="surrogate_recovery",
    advisory=True,
)

qc.limit(
    "gpc_resolution",
    "VII",
    "GPC Resolution",
    above(85),
    "%",
    of="resolution",
    notes=["Between corn oil and phthalate, phthalate and methoxychlor, and methoxychlor and perylene."],
)
qc.limit(
    "gpc_sulfur_resolution", "VII", "GPC Resolution of Perylene and Sulfur", above(90), "%", of="resolution"
)
qc.limit("gpc_retention_shift", "VII", "GPC Retention Time Shift between Calibrations", within(5.0), "%")
qc.limit("gpc_blank", "VII", "GPC Blank, as a Multiple of the Quantitation Limit", at_most(1), "1")
qc.limit("days_between_gpc_checks", "VII", "Time between GPC Calibration Verifications", at_most(7), "day")
qc.limit(
    "gpc_recovery",
    "VII",
    "GPC Calibration Verification Recovery",
    [
        (name, between(80, 110))
        for name in ("gamma-BHC", "Heptachlor", "Aldrin", "Dieldrin", "Endrin", "4,4'-DDT")
    ],
    "%",
    notes=["Aroclors 1016 and 1260, at 2 µg/mL each, must show the patterns of the initial calibration."],
)

qc.limit(
    "florisil_recovery",
    "VII",
    "Florisil Cartridge Check Recovery",
    [*[(name, between(80, 120)) for name, _ in MIXTURE_A], ("2,4,5-Trichlorophenol", below(5.0))],
    "%",
    notes=[
        "The check solution holds 2,4,5-trichlorophenol at 0.1 µg/mL, and mixture A at its midpoint.",
        'The text prints "Florisol". We read Florisil, as in the title of its table.',
    ],
)

qc.limit(
    "matrix_spike_recovery",
    "VIII",
    "Matrix Spike Recovery",
    [
        ("gamma-BHC (Lindane)", between(56, 123), between(46, 127)),
        ("Heptachlor", between(40, 131), between(35, 130)),
        ("Aldrin", between(40, 120), between(34, 132)),
        ("Dieldrin", between(52, 126), between(31, 134)),
        ("Endrin", between(56, 121), between(42, 139)),
        ("4,4'-DDT", between(38, 127), between(23, 134)),
    ],
    "%",
    of="matrix_spike_recovery",
    matrices=[WATER, SOIL],
    advisory=True,
)

qc.limit(
    "matrix_spike_rpd",
    "VIII",
    "Matrix Spike Relative Percent Difference",
    [
        ("gamma-BHC (Lindane)", at_most(15), at_most(50)),
        ("Heptachlor", at_most(20), at_most(31)),
        ("Aldrin", at_most(22), at_most(43)),
        ("Dieldrin", at_most(18), at_most(38)),
        ("Endrin", at_most(21), at_most(45)),
        ("4,4'-DDT", at_most(27), at_most(50)),
    ],
    "%",
    of="matrix_spike_rpd",
    matrices=[WATER, SOIL],
    advisory=True,
)
