"""The portal under load, and while things break. tests/resilience runs the same trials, smaller."""
