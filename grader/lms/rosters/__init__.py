"""Reading a class list, whichever program or person wrote it."""
