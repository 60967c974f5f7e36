"""A TD on paper: printing, answer sheets, marking and reports."""
