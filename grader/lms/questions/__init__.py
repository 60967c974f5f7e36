"""Exercises as the questions of an LMS."""
