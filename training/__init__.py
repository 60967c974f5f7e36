"""Training of the small network that reads handwritten numbers. See docs/scans.md."""
