"""A variant in words and pictures, the same for paper, portal and LMS."""
