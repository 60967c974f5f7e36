"""Scanned answer sheets. Those modules that read pictures need the `scan` extra."""
