"""The page on which a teacher reviews scanned answers, in the portal and in `grader review`."""
