"""A TD for a class, on paper or online: who gets what, attempts, marks and statistics."""
