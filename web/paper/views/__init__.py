"""The Paper tab, and a student's annotated pages."""
