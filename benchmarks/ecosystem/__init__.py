"""How many findings on public code are true, and how many real bugs are found: `make ecosystem`."""
