"""Generated handwriting and simulated scans, for the demo, the tests and training."""
