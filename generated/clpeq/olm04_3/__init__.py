# clpgen wrote clpeq/olm04_3/__init__.py; do not edit.
"""OLM04.3: Method QC Criteria, Equations and Definitions for OLM04.3.

Each method is a module:

- `pesticides`: Pesticides/Aroclors
"""
