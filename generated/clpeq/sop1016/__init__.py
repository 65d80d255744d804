# clpgen wrote clpeq/sop1016/__init__.py; do not edit.
"""SOP1016: SOP 1016, Data Validation Procedures for Routine Organic Analysis (1994).

Each method is a module:

- `volatiles`: Volatiles
- `semivolatiles`: Semivolatiles
- `pesticides`: Pesticides/PCBs
- `general`: All Fractions
"""
