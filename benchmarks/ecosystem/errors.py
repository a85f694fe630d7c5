class BenchmarkError(Exception):
    """Something that the user can put right. It is shown as a message, with no traceback."""
