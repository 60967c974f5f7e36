"""A term's marks: every student by every TD, with averages and skills."""
