"""SOP 1016: the surrogate and matrix spike limits of sections 3.7 and 3.8."""

from clpgen.criteria import SOIL, WATER, Column, at_most, between

from .fractions import pesticides, semivolatiles, volatiles

volatiles.table(
    "surrogates",
    "3.7.2",
    "Surrogates",
    [Column("concentration", "In the sample or extract", "ug/L")],
    [("Toluene-d8", 50), ("4-Bromofluorobenzene", 50), ("1,2-Dichloroethane-d4", 50)],
)

AMOUNT = Column("amount", "Added to the sample", "ug")

semivolatiles.table(
    "surrogates",
    "3.7.2",
    "Surrogates",
    [AMOUNT],
    [
        ("Nitrobenzene-d5", 50),
        ("2-Fluorobiphenyl", 50),
        ("Terphenyl-d14", 50),
        ("Phenol-d5", 100),
        ("2-Fluorophenol", 100),
        ("2,4,6-Tribromophenol", 100),
    ],
    notes=["The first three are base-neutrals, and the last three acids."],
)
pesticides.table(
    "surrogates", "3.7.2", "Surrogates", [AMOUNT], [("Decachlorobiphenyl", 1), ("Tetrachloro-m-xylene", 1)]
)

volatiles.limit(
    "surrogate_recovery",
    "3.7.2",
    "Surrogate Recovery",
    [
        ("Toluene-d8", between(88, 110), between(84, 138)),
        ("4-Bromofluorobenzene", between(86, 115), between(59, 113)),
        ("1,2-Dichloroethane-d4", between(76, 114), between(70, 121)),
    ],
    "%",
    of="general/surrogate_recovery",
    matrices=[WATER, SOIL],
)

semivolatiles.limit(
    "surrogate_recovery",
    "3.7.2",
    "Surrogate Recovery",
    [
        ("Nitrobenzene-d5", between(35, 114), between(23, 120)),
        ("2-Fluorobiphenyl", between(43, 116), between(30, 115)),
        ("Terphenyl-d14", between(33, 141), between(18, 137)),
        ("Phenol-d5", between(10, 110), between(24, 113)),
        ("2-Fluorophenol", between(21, 110), between(25, 121)),
        ("2,4,6-Tribromophenol", between(10, 123), between(19, 122)),
    ],
    "%",
    of="general/surrogate_recovery",
    matrices=[WATER, SOIL],
)

pesticides.limit(
    "surrogate_recovery",
    "3.7.2",
    "Surrogate Recovery",
    [("Decachlorobiphenyl", between(60, 150)), ("Tetrachloro-m-xylene", between(60, 150))],
    "%",
    of="general/surrogate_recovery",
    matrices=[WATER],
    advisory=True,
    notes=["The source gives no limits for soil."],
)

# Compound; recovery in water and in soil; RPD in water and in soil
MATRIX_SPIKES = {
    volatiles: [
        ("1,1-Dichloroethene", between(61, 145), between(59, 172), 14, 22),
        ("Trichloroethene", between(71, 120), between(62, 137), 14, 24),
        ("Chlorobenzene", between(75, 130), between(60, 133), 13, 21),
        ("Toluene", between(76, 125), between(59, 139), 13, 21),
        ("Benzene", between(76, 127), between(66, 142), 11, 21),
    ],
    semivolatiles: [
        ("1,2,4-Trichlorobenzene", between(39, 98), between(38, 107), 28, 23),
        ("Acenaphthene", between(46, 118), between(31, 137), 31, 19),
        ("2,4-Dinitrotoluene", between(24, 96), between(28, 89), 38, 47),
        ("Pyrene", between(26, 127), between(35, 142), 31, 36),
        ("N-Nitroso-di-n-propylamine", between(41, 116), between(41, 126), 38, 38),
        ("1,4-Dichlorobenzene", between(36, 97), between(28, 104), 28, 27),
        ("Pentachlorophenol", between(9, 103), between(17, 109), 50, 47),
        ("Phenol", between(12, 110), between(26, 90), 42, 35),
        ("2-Chlorophenol", between(27, 123), between(25, 102), 40, 50),
        ("4-Chloro-3-methylphenol", between(23, 97), between(26, 103), 42, 33),
        ("4-Nitrophenol", between(10, 80), between(11, 114), 50, 50),
    ],
    pesticides: [
        ("Heptachlor", between(40, 131), between(35, 130), 20, 31),
        ("Dieldrin", between(52, 126), between(31, 134), 18, 38),
        ("Endrin", between(56, 121), between(42, 139), 21, 45),
        ("DDT", between(38, 127), between(23, 134), 27, 50),
    ],
}

for qc, rows in MATRIX_SPIKES.items():
    qc.limit(
        "matrix_spike_recovery",
        "3.8.2",
        "Matrix Spike Recovery",
        [(compound, water, soil) for compound, water, soil, _, _ in rows],
        "%",
        of="general/matrix_spike_recovery",
        matrices=[WATER, SOIL],
        advisory=True,
    )
    qc.limit(
        "matrix_spike_rpd",
        "3.8.2",
        "Matrix Spike Relative Percent Difference",
        [(compound, at_most(water), at_most(soil)) for compound, _, _, water, soil in rows],
        "%",
        of="general/duplicate_rpd",
        matrices=[WATER, SOIL],
        advisory=True,
    )
