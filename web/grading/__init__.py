"""Marks, statistics, the teacher's own marks, and regrading."""
