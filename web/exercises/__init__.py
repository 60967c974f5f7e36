"""The exercises that a teacher can set."""
