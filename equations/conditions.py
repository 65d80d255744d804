"""The cases that SEDD files distinguish, by the values that mark them."""

from clpgen import Is

WATER = Is("SamplePlusMethod/MatrixID", "Water")
SOIL = Is("SamplePlusMethod/MatrixID", "Soil", "Sediment")
WIPE = Is("SamplePlusMethod/MatrixID", "Wipe")
LOW_LEVEL = Is("SamplePlusMethod/MethodLevel", "Low")
MEDIUM_LEVEL = Is("SamplePlusMethod/MethodLevel", "Medium")
TCLP = Is("Handling/ClientMethodID", "TCLP")
SPLP = Is("Handling/ClientMethodID", "SPLP")

INITIAL_CALIBRATION = Is("QCType", "Initial_Calibration")
ICV = Is("QCType", "Initial_Calibration_Verification")
CCV = Is("QCType", "Continuing_Calibration_Verification")
ICSA = Is("QCType", "Interference_Check_Standard_A")
ICSAB = Is("QCType", "Interference_Check_Standard_A/B")
PEM = Is("QCType", "Instrument_Performance_Check_PEM")
GPC_CHECK = Is("QCType", "GPC_Calibration_Check")
FLORISIL_CHECK = Is("QCType", "Florisil_Cartridge_Check")
INSTRUMENT_BLANK = Is("QCType", "Instrument_Blank")

PERFORMANCE_EVALUATION = Is("QCType", "PT_Sample")
MS_OR_MSD = Is("QCType", "Matrix_Spike", "Matrix_Spike_Duplicate")
INORGANIC_SPIKE = Is("QCType", "Matrix_Spike", "Post_Digestion_Spike", "Post_Distillation_Spike")
DUPLICATE = Is("QCType", "Duplicate")
SERIAL_DILUTION = Is("QCType", "Serial_Dilution")
LCS = Is("QCType", "Laboratory_Control_Sample")

# Deuterated monitoring compounds (DMCs) are reported as surrogates.
SURROGATE = Is("Analyte/AnalyteType", "Surrogate")
INTERNAL_STANDARD = Is("Analyte/AnalyteType", "Internal_Standard")
TARGET_OR_SPIKE = ~Is("Analyte/AnalyteType", "Surrogate", "Internal_Standard")
NOT_DETECTED = Is("ReportedResult/ResultType", "Not_Detected")
