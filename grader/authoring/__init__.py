"""The author's tools: checks, starter file, JSON Schema and preview."""
