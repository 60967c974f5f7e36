"""The pages of the bank, and the editor."""
