from clpgen import Document

document = Document(
    "SOP1016",
    "SOP 1016, Data Validation Procedures for Routine Organic Analysis (1994)",
    order=["volatiles", "semivolatiles", "pesticides", "general"],
)
