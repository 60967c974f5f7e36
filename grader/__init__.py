"""Exercise generator and grader for mechanical engineering."""
