"""From typed text to a verdict, with one module per answer type."""
