"""An LMS's tables: rosters in, gradebooks out."""
