"""The kinds of answer: what each takes in an exercise file, and how it is shown."""
