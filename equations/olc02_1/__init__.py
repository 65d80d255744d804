from clpgen import Document

document = Document("OLC02.1", "Method QC Criteria, Equations and Definitions for OLC02.1", part="Appendix D")
