# clpgen wrote clpeq/som01_2/__init__.py; do not edit.
"""SOM01.2: Equations Utilized in Conjunction with SOM01.2.

Each method is a module:

- `trace_volatiles`: Trace Volatiles
- `low_medium_volatiles`: Low/Medium Volatiles
- `semivolatiles`: Semivolatiles
- `pesticides`: Pesticides
- `aroclors`: Aroclors
"""
