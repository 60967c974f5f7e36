"""Teachers' accounts, students' access codes, and signing in."""
