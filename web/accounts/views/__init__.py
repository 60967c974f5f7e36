"""The pages for signing in, and for a teacher's own account."""
