"""OLM04.3, Appendix F: the analytes, their standards and their retention time windows."""

from clpgen.criteria import SOIL, WATER, Column, Criteria

from ..analytes import ANALYTES
from .pesticides import method

qc = Criteria(method, ANALYTES)

CONCENTRATION = Column("concentration", "Concentration", "ng/mL")
LOW_POINT = Column("concentration", "Low point", "ng/mL")

qc.table(
    "resolution_check_mixture",
    "II",
    "Resolution Check Mixture",
    [CONCENTRATION],
    [
        ("gamma-Chlordane", 10.0),
        ("Endosulfan I", 10.0),
        ("4,4'-DDE", 20.0),
        ("Dieldrin", 20.0),
        ("Endosulfan sulfate", 20.0),
        ("Endrin ketone", 20.0),
        ("Methoxychlor", 100.0),
        ("Tetrachloro-m-xylene", 20.0),
        ("Decachlorobiphenyl", 20.0),
    ],
)

PEM = [
    ("gamma-BHC", 10.0),
    ("alpha-BHC", 10.0),
    ("4,4'-DDT", 100.0),
    ("beta-BHC", 10.0),
    ("Endrin", 50.0),
    ("Methoxychlor", 250.0),
    ("Tetrachloro-m-xylene", 20.0),
    ("Decachlorobiphenyl", 20.0),
]
qc.table("performance_evaluation_mixture", "II", "Performance Evaluation Mixture", [CONCENTRATION], PEM)

MIXTURE_A = [
    ("alpha-BHC", 5.0),
    ("Heptachlor", 5.0),
    ("gamma-BHC", 5.0),
    ("Endosulfan I", 5.0),
    ("Dieldrin", 10.0),
    ("Endrin", 10.0),
    ("4,4'-DDD", 10.0),
    ("4,4'-DDT", 10.0),
    ("Methoxychlor", 50.0),
    ("Tetrachloro-m-xylene", 5.0),
    ("Decachlorobiphenyl", 10.0),
]
qc.table("standard_mixture_a", "III", "Individual Standard Mixture A", [LOW_POINT], MIXTURE_A)

qc.table(
    "standard_mixture_b",
    "III",
    "Individual Standard Mixture B",
    [LOW_POINT],
    [
        ("beta-BHC", 5.0),
        ("delta-BHC", 5.0),
        ("Aldrin", 5.0),
        ("Heptachlor epoxide", 5.0),
        ("alpha-Chlordane", 5.0),
        ("gamma-Chlordane", 5.0),
        ("4,4'-DDE", 10.0),
        ("Endosulfan sulfate", 10.0),
        ("Endrin aldehyde", 10.0),
        ("Endrin ketone", 10.0),
        ("Endosulfan II", 10.0),
        ("Tetrachloro-m-xylene", 5.0),
        ("Decachlorobiphenyl", 10.0),
    ],
)

qc.table(
    "multicomponent_standards",
    "III",
    "Multicomponent Standards",
    [LOW_POINT],
    [
        ("Aroclor 1016", 100),
        ("Aroclor 1221", 200),
        ("Aroclor 1232", 100),
        ("Aroclor 1242", 100),
        ("Aroclor 1248", 100),
        ("Aroclor 1254", 100),
        ("Aroclor 1260", 100),
        ("Toxaphene", 500),
    ],
    notes=["Only Aroclors 1016 and 1260 may share a standard."],
)

qc.table(
    "retention_time_windows",
    "III",
    "Retention Time Windows",
    [Column("half_width", "Half width", "min", of="retention_window_high")],
    [
        ("alpha-BHC", 0.05),
        ("beta-BHC", 0.05),
        ("gamma-BHC", 0.05),
        ("delta-BHC", 0.05),
        ("Heptachlor", 0.05),
        ("Aldrin", 0.05),
        ("alpha-Chlordane", 0.07),
        ("gamma-Chlordane", 0.07),
        ("Heptachlor Epoxide", 0.07),
        ("Dieldrin", 0.07),
        ("Endrin", 0.07),
        ("Endrin Aldehyde", 0.07),
        ("Endrin Ketone", 0.07),
        ("DDD", 0.07),
        ("DDE", 0.07),
        ("DDT", 0.07),
        ("Endosulfan I", 0.07),
        ("Endosulfan II", 0.07),
        ("Endosulfan Sulfate", 0.07),
        ("Methoxychlor", 0.07),
        *[(f"Aroclor {number}", 0.07) for number in (1016, 1221, 1232, 1242, 1248, 1254, 1260)],
        ("Toxaphene", 0.07),
        ("Tetrachloro-m-xylene", 0.05),
        ("Decachlorobiphenyl", 0.10),
    ],
    notes=["The source has one row for all Aroclors. Section VI repeats the surrogates' windows."],
)

qc.table(
    "target_compounds",
    "XIII",
    "Target Analytes and Quantitation Limits",
    [
        Column("water", "Water", "ug/L", of="water_crql", matrix=WATER),
        Column("soil", "Soil", "ug/kg", of="soil_crql", matrix=SOIL),
        Column("on_column", "On column", "pg"),
    ],
    [
        ("alpha-BHC", 0.050, 1.7, 5),
        ("beta-BHC", 0.050, 1.7, 5),
        ("delta-BHC", 0.050, 1.7, 5),
        ("gamma-BHC", 0.050, 1.7, 5),
        ("Heptachlor", 0.050, 1.7, 5),
        ("Aldrin", 0.050, 1.7, 5),
        ("Heptachlor epoxide", 0.050, 1.7, 5),
        ("Endosulfan I", 0.050, 1.7, 5),
        ("Dieldrin", 0.10, 3.3, 10),
        ("4,4'-DDE", 0.10, 3.3, 10),
        ("Endrin", 0.10, 3.3, 10),
        ("Endosulfan II", 0.10, 3.3, 10),
        ("4,4'-DDD", 0.10, 3.3, 10),
        ("Endosulfan sulfate", 0.10, 3.3, 10),
        ("4,4'-DDT", 0.10, 3.3, 10),
        ("Methoxychlor", 0.50, 17, 50),
        ("Endrin ketone", 0.10, 3.3, 10),
        ("Endrin aldehyde", 0.10, 3.3, 10),
        ("alpha-Chlordane", 0.050, 1.7, 5),
        ("gamma-Chlordane", 0.050, 1.7, 5),
        ("Toxaphene", 5.0, 170, 500),
        ("Aroclor-1016", 1.0, 33, 100),
        ("Aroclor-1221", 2.0, 67, 200),
        ("Aroclor-1232", 1.0, 33, 100),
        ("Aroclor-1242", 1.0, 33, 100),
        ("Aroclor-1248", 1.0, 33, 100),
        ("Aroclor-1254", 1.0, 33, 100),
        ("Aroclor-1260", 1.0, 33, 100),
    ],
)
