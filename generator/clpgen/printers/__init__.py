"""Formulas written out: as text for people, as LaTeX and as Python."""
