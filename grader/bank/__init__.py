"""Exercise files: their format, loading them, and drawing variants."""

DEFAULT_SEED = "1"
