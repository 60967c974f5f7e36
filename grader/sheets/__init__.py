"""Variants on paper: PDF, HTML and LaTeX."""
