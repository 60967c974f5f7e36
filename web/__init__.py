"""The Flask portal."""
