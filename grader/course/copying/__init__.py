"""Finding the answers that match another student's sheet."""
