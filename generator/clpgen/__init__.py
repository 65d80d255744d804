"""Checks a catalog of equations and generates a library, docs and tests from it."""
