"""Mechanical models, derived by SymPy and confirmed by NumPy."""
