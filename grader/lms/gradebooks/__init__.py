"""A class's marks, in the files that an LMS or a spreadsheet imports."""
