"""Everything that is written from the standards table. `python -m dimcheck.generate` writes it."""
