"""OLC02.1, Appendix D: the compounds, their ions and their internal standards."""

from clpgen.criteria import Column, Criteria

from ..analytes import ANALYTES
from .semivolatiles import method

qc = Criteria(method, ANALYTES)

IONS = [Column("primary_ion", "Primary ion"), Column("secondary_ions", "Secondary ions")]
INTERNAL_STANDARD = Column("internal_standard", "Internal standard", analyte=True)

qc.table(
    "target_compounds",
    "XIII",
    "Target Compounds, Quantitation Limits and Ions",
    [Column("crql", "CRQL", "ug/L", of="water_crql"), *IONS],
    [
        ("Phenol", 5, 94, [65, 66]),
        ("bis(2-Chloroethyl) ether", 5, 93, [63, 95]),
        ("2-Chlorophenol", 5, 128, [64, 130]),
        ("2-Methylphenol", 5, 108, [107]),
        ("2,2'-oxybis(1-Chloropropane)", 5, 45, [77, 79]),
        ("4-Methylphenol", 5, 108, [107]),
        ("N-Nitroso-di-n-propylamine", 5, 70, [42, 101, 130]),
        ("Hexachloroethane", 5, 117, [201, 199]),
        ("Nitrobenzene", 5, 77, [123, 65]),
        ("Isophorone", 5, 82, [95, 138]),
        ("2-Nitrophenol", 5, 139, [65, 109]),
        ("2,4-Dimethylphenol", 5, 107, [121, 122]),
        ("bis(2-Chloroethoxy) methane", 5, 93, [95, 123]),
        ("2,4-Dichlorophenol", 5, 162, [164, 98]),
        ("Naphthalene", 5, 128, [129, 127]),
        ("4-Chloroaniline", 5, 127, [129]),
        ("Hexachlorobutadiene", 5, 225, [223, 227]),
        ("4-Chloro-3-methylphenol", 5, 107, [144, 142]),
        ("2-Methylnaphthalene", 5, 142, [141]),
        ("Hexachlorocyclopentadiene", 5, 237, [235, 272]),
        ("2,4,6-Trichlorophenol", 5, 196, [198, 200]),
        ("2,4,5-Trichlorophenol", 20, 196, [198, 200]),
        ("2-Chloronaphthalene", 5, 162, [164, 127]),
        ("2-Nitroaniline", 20, 65, [92, 138]),
        ("Dimethylphthalate", 5, 163, [194, 164]),
        ("Acenaphthylene", 5, 152, [151, 153]),
        ("2,6-Dinitrotoluene", 5, 165, [89, 121]),
        ("3-Nitroaniline", 20, 138, [108, 92]),
        ("Acenaphthene", 5, 153, [152, 154]),
        ("2,4-Dinitrophenol", 20, 184, [63, 154]),
        ("4-Nitrophenol", 20, 109, [139, 65]),
        ("Dibenzofuran", 5, 168, [139]),
        ("2,4-Dinitrotoluene", 5, 165, [63, 182]),
        ("Diethylphthalate", 5, 149, [177, 150]),
        ("4-Chlorophenyl-phenylether", 5, 204, [206, 141]),
        ("Fluorene", 5, 166, [165, 167]),
        ("4-Nitroaniline", 20, 138, [92, 108]),
        ("4,6-Dinitro-2-methylphenol", 20, 198, [182, 77]),
        ("N-Nitrosodiphenylamine", 5, 169, [168, 167]),
        ("4-Bromophenyl-phenylether", 5, 248, [250, 141]),
        ("Hexachlorobenzene", 5, 284, [142, 249]),
        ("Pentachlorophenol", 20, 266, [264, 268]),
        ("Phenanthrene", 5, 178, [179, 176]),
        ("Anthracene", 5, 178, [179, 176]),
        ("Di-n-butylphthalate", 5, 149, [150, 104]),
        ("Fluoranthene", 5, 202, [101, 100]),
        ("Pyrene", 5, 202, [101, 100]),
        ("Butylbenzylphthalate", 5, 149, [91, 206]),
        ("3,3'-Dichlorobenzidine", 5, 252, [254, 126]),
        ("Benzo(a)anthracene", 5, 228, [229, 226]),
        ("Chrysene", 5, 228, [226, 229]),
        ("bis(2-Ethylhexyl)phthalate", 5, 149, [167, 279]),
        ("Di-n-octylphthalate", 5, 149, []),
        ("Benzo(b)fluoranthene", 5, 252, [253, 125]),
        ("Benzo(k)fluoranthene", 5, 252, [253, 125]),
        ("Benzo(a)pyrene", 5, 252, [253, 125]),
        ("Indeno(1,2,3-cd)pyrene", 5, 276, [138, 227]),
        ("Dibenz(a,h)anthracene", 5, 278, [139, 279]),
        ("Benzo(g,h,i)perylene", 5, 276, [138, 277]),
    ],
    notes=[
        'The heading names "OLCO2.0" and "OLCO2.". We read OLC02.1.',
        "Indeno(1,2,3-cd)pyrene has the secondary ion 227, where its isomer benzo(g,h,i)perylene has 277. "
        "We keep it as printed.",
    ],
)

qc.table(
    "surrogates",
    "VI",
    "Surrogates",
    [*IONS, INTERNAL_STANDARD, Column("concentration", "Added at", "ug/mL")],
    [
        ("Nitrobenzene-d5", 82, [128, 54], "Naphthalene-d8", 40),
        ("2-Fluorobiphenyl", 172, [171], "Acenaphthene-d10", 40),
        ("Terphenyl-d14", 244, [122, 212], "Chrysene-d12", 40),
        ("Phenol-d5", 99, [42, 71], "1,4-Dichlorobenzene-d4", 40),
        ("2-Fluorophenol", 112, [64], "1,4-Dichlorobenzene-d4", 40),
        ("2,4,6-Tribromophenol", 330, [332, 141], "Phenanthrene-d10", 120),
    ],
)

qc.table(
    "internal_standards",
    "VII",
    "Internal Standards",
    IONS,
    [
        ("1,4-Dichlorobenzene-d4", 152, [115]),
        ("Naphthalene-d8", 136, [68]),
        ("Acenaphthene-d10", 164, [162, 160]),
        ("Phenanthrene-d10", 188, [94, 80]),
        ("Chrysene-d12", 240, [120, 236]),
        ("Perylene-d12", 264, [260, 265]),
    ],
    notes=["Each is added at 20 ng/µL."],
)

QUANTITATED_WITH = {
    "1,4-Dichlorobenzene-d4": [
        "Phenol", "bis(2-Chloroethyl) ether", "2-Chlorophenol", "2-Methylphenol",
        "2,2'-oxybis(1-Chloropropane)", "4-Methylphenol", "N-Nitroso-di-n-propylamine", "Hexachloroethane",
        "2-Fluorophenol", "Phenol-d5",
    ],
    "Naphthalene-d8": [
        "Nitrobenzene", "Isophorone", "2-Nitrophenol", "2,4-Dimethylphenol", "bis(2-Chloroethoxy)methane",
        "2,4-Dichlorophenol", "Naphthalene", "4-Chloroaniline", "Hexachlorobutadiene",
        "4-Chloro-3-methylphenol", "2-Methylnaphthalene", "Nitrobenzene-d5",
    ],
    "Acenaphthene-d10": [
        "Hexachlorocyclopentadiene", "2,4,6-Trichlorophenol", "2,4,5-Trichlorophenol", "2-Chloronaphthalene",
        "2-Nitroaniline", "Dimethylphthalate", "Acenaphthylene", "3-Nitroaniline", "Acenaphthene",
        "2,4-Dinitrophenol", "4-Nitrophenol", "Dibenzofuran", "2,4-Dinitrotoluene", "2,6-Dinitrotoluene",
        "Diethylphthalate", "4-Chlorophenyl-phenylether", "Fluorene", "4-Nitroaniline", "2-Fluorobiphenyl",
    ],
    "Phenanthrene-d10": [
        "4,6-Dinitro-2-methylphenol", "N-Nitrosodiphenylamine", "4-Bromophenyl-phenylether",
        "Hexachlorobenzene", "Pentachlorophenol", "Phenanthrene", "Anthracene", "Di-n-butylphthalate",
        "Fluoranthene", "2,4,6-Tribromophenol",
    ],
    "Chrysene-d12": [
        "Pyrene", "Butylbenzylphthalate", "3,3'-Dichlorobenzidine", "Benzo(a)anthracene",
        "bis(2-Ethylhexyl)phthalate", "Chrysene", "Terphenyl-d14",
    ],
    "Perylene-d12": [
        "Di-n-octylphthalate", "Benzo(b)fluoranthene", "Benzo(k)fluoranthene", "Benzo(a)pyrene",
        "Indeno(1,2,3-cd)pyrene", "Dibenz(a,h)anthracene", "Benzo(g,h,i)perylene",
    ],
}  # fmt: skip

qc.table(
    "internal_standard_assignments",
    "VII",
    "Internal Standards Assigned for Quantitation",
    [INTERNAL_STANDARD],
    [(compound, standard) for standard, compounds in QUANTITATED_WITH.items() for compound in compounds],
    notes=['The source prints "4-Bromophenyl phenolether". We read phenylether, as in section XIII.'],
)
