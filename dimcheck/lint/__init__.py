"""The linter: it infers units from what the code already says. `analysis.analyse` is its one entry point."""
