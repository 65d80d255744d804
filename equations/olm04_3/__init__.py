from clpgen import Document

document = Document("OLM04.3", "Method QC Criteria, Equations and Definitions for OLM04.3", part="Appendix F")
