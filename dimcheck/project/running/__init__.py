"""Running analyses in worker processes, and keeping their results."""
