"""The pages on which a teacher reads and changes marks."""
