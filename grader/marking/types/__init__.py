"""One module per answer type, each with the functions of `grader.marking.steps.Steps`."""
