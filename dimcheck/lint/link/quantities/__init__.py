"""Quantity objects, whose libraries have exact semantics: what an operation gives, or why it is refused."""
