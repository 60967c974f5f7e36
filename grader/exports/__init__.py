"""A TD as a bank of questions for Moodle or Canvas."""
