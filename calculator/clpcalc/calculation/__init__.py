"""Working an equation from what a user gives, led by the library's metadata alone.

``catalog`` finds the equation, ``plan`` decides where each argument comes from,
``evaluate`` converts and computes, and ``work`` writes it out.
"""
