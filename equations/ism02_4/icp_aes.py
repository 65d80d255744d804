"""ISM02.4, Exhibit D: ICP-AES."""

from clpgen import ANY_NUMBER, Choice, Constant, Derived, Example, Is, Pure, Reported, Result, Variable, sedd

from ..conditions import PERFORMANCE_EVALUATION, TCLP, WIPE
from . import document
from . import quality_control as qc
from .variables import (
    AQUEOUS,
    CRQL,
    DF,
    ISM02_4,
    RESULT,
    SOIL_CONCENTRATION,
    SOIL_CRQL,
    SOLID,
    TCLP_CONCENTRATION,
    TCLP_CRQL,
    V_M,
    W_M,
    WATER_CONCENTRATION,
    WATER_CRQL,
    C,
    C_soil,
    C_water,
    Found_LCS,
    S,
    V,
    V_f,
    W,
)

method = document.method("icp-aes", "ICP-AES", sedd=ISM02_4 & Is("ClientMethodType", "ICP/AES"))

method.cite("9.3.4.3", "ICAL Percent Difference", qc.ical_difference)
method.cite("1", "ICV Percent Recovery", qc.icv_recovery)
method.cite("2", "Percent Relative Standard Deviation Calculation", qc.percent_rsd)
method.cite("3", "Standard Deviation Calculation", qc.standard_deviation)
method.cite("4", "Mean Value Calculation", qc.mean_response)
method.cite("5", "CCV Percent Recovery", qc.ccv_recovery)

water_concentration = method.equation(
    "6",
    "Aqueous/Water and TCLP/SPLP Leachate Sample Concentration",
    result=WATER_CONCENTRATION,
    formula=C * (V_f / V) * DF,
    examples=[Example({C: 160, V_f: 50, V: 100, DF: 5}, gives=400)],
)

method.equation(
    "6.tclp",
    "TCLP Leachate Sample Concentration",
    result=TCLP_CONCENTRATION,
    formula=C * (V_f / V) * DF / 1000,
    examples=[Example({C: 1600, V_f: 50, V: 100, DF: 5}, gives=4)],
    notes=["EQ. 6 in mg/L, as its note asks for TCLP leachates."],
)

soil_concentration = method.equation(
    "7",
    "Soil/Sediment Sample Concentration",
    result=SOIL_CONCENTRATION,
    formula=C * (V_f / (W * S)) * DF / 1000,
    examples=[
        Example({C: 250, V_f: 100, W: 1.25, S: 0.8, DF: 2}, gives=50),
        Example({C: 240, V_f: 100, W: 1.6, S: PERFORMANCE_EVALUATION, DF: 2}, gives=30),
    ],
)

method.equation(
    "8",
    "Wipe Mass",
    result=Result("wipe_mass", "Mass", "ug", "Mass on the wipe", RESULT, when=WIPE),
    formula=C * V_f * DF / 1000,
    examples=[Example({C: 120, V_f: 50, DF: 4}, gives=24)],
)

V_M_assumed = V_M.but(origin=Constant(100, assumption="the source allows 100 mL or 50 mL and gives no rule"))

soil_crql = method.equation(
    "9",
    "Adjusted Soil/Sediment CRQL",
    result=SOIL_CRQL,
    formula=C_soil * (W_M / (W * S)) * (V_f / V_M_assumed) * DF,
    examples=[
        Example({C_soil: 2, W: 1.25, S: 0.64, V_f: 50, DF: 5}, gives=6.25),
        Example({C_soil: 3, W_M: 2, W: 1.6, S: PERFORMANCE_EVALUATION, V_f: 100, V_M: 50, DF: 4}, gives=30),
    ],
)

water_crql = method.equation(
    "9a",
    "Adjusted Aqueous/Water and TCLP/SPLP Leachate Sample CRQL",
    result=WATER_CRQL,
    formula=C_water * (V_f / V) * DF,
    examples=[Example({C_water: 10, V_f: 50, V: 100, DF: 5}, gives=25)],
)

method.equation(
    "9a.tclp",
    "Adjusted TCLP Leachate Sample CRQL",
    result=TCLP_CRQL,
    formula=C_water * (V_f / V) * DF / 1000,
    examples=[Example({C_water: 10, V_f: 50, V: 100, DF: 5}, gives=0.025)],
    notes=["EQ. 9a in mg/L, as its note asks for TCLP leachates."],
)

Ca = Variable(
    "calcium",
    "Conc. Ca",
    "mg/L",
    "Concentration of calcium",
    Reported("ReportedResult/Result", sedd.analyte("Calcium", "7440-70-2"), stored_unit="ug/L"),
    valid=ANY_NUMBER,
)
Mg = Variable(
    "magnesium",
    "Conc. Mg",
    "mg/L",
    "Concentration of magnesium",
    Reported("ReportedResult/Result", sedd.analyte("Magnesium", "7439-95-4"), stored_unit="ug/L"),
    valid=ANY_NUMBER,
)

method.equation(
    "10",
    "Calculation of Hardness (Total) in Aqueous/Water Samples",
    result=Result(
        "hardness",
        "Hardness",
        "mg/L",
        "Total hardness, as calcium carbonate",
        Reported("ReportedResult/Result", sedd.analyte("Hardness")),
    ),
    formula=Ca * Pure(2.497, "mass of calcium carbonate per mass of calcium")
    + Mg * Pure(4.118, "mass of calcium carbonate per mass of magnesium"),
    examples=[Example({Ca: 40, Mg: 12}, gives=149.296)],
)

method.cite("11", "ICSA Percent Recovery", qc.icsa_recovery)
method.cite("12", "ICSAB Percent Recovery", qc.icsab_recovery)
method.cite("13", "Matrix Spike and Post-Digestion Spike Percent Recovery", qc.spike_recovery_with_tclp)
method.cite("13a", "Expected Concentration for Aqueous/Water Samples", qc.water_spike)
method.cite("13b", "Expected Concentration for Soil/Sediment Samples", qc.soil_spike)
method.cite("14", "Duplicate Sample Relative Percent Difference", qc.duplicate_rpd_with_tclp)

Found_LCS_or_wipe = Found_LCS.but(
    origin=Choice(
        {
            TCLP: Derived("tclp_concentration"),
            AQUEOUS: Derived("water_concentration"),
            SOLID: Derived("soil_concentration"),
            WIPE: Derived("wipe_mass"),
        }
    )
)
CRQL_of_LCS = CRQL.but(
    origin=Choice({TCLP: Derived("tclp_crql"), AQUEOUS: Derived("water_crql"), SOLID: Derived("soil_crql")})
)

method.cite(
    "15",
    "LCS Percent Recovery",
    qc.lcs_recovery.but(Found_LCS_or_wipe, CRQL_of_LCS).noting(
        "The source allows a wipe here, but gives no adjusted CRQL for wipes."
    ),
)
method.cite("16", "Serial Dilution Percent Difference", qc.serial_dilution_with_tclp)
