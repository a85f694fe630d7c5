"""The algebra applied to inferred values: what each operation gives, and what it reports."""
