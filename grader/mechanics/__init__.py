"""Contact integrals and equilibria, derived by SymPy and confirmed by NumPy."""
