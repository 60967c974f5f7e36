"""The pages of a class, of its roster and of its students."""
