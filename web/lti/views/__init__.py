"""The tool's pages, all under /lti."""
