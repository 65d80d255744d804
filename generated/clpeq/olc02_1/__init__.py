# clpgen wrote clpeq/olc02_1/__init__.py; do not edit.
"""OLC02.1: Method QC Criteria, Equations and Definitions for OLC02.1.

Each method is a module:

- `semivolatiles`: Low Concentration Semivolatiles
"""
