"""Long work, done outside the request by a worker process, with a page that shows its progress."""
