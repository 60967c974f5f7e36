"""How well, and at what cost, answer sheets are read. See docs/scans.md."""
