"""A student's copy of a TD, and what they submit."""
