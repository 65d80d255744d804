# clpgen wrote clpeq/sop1016/__init__.py; do not edit.
"""SOP1016: SOP 1016, Data Validation Procedures for Routine Organic Analysis (1994).

Each method is a module:

- `pesticides`: Pesticides/PCBs
- `semivolatiles`: Semivolatiles
- `volatiles`: Volatiles
- `general`: All Fractions
"""
