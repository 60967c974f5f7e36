"""Answers on paper: scanned or typed, marked together, and given back annotated."""
