"""Markdown with TeX maths: read once into trees of our own, then written for each output."""
