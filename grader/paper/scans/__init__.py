"""Scanned answer sheets. `store` and `records` need no extra; the rest needs the `scan` extra."""
