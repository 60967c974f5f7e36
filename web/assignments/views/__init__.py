"""The pages that compose, schedule and download a TD."""
