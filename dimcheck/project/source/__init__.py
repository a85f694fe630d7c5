"""The text of a checked file or notebook, positions in it, and edits to it."""
