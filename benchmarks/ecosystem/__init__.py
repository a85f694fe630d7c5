"""Precision and recall on real packages: `make ecosystem`."""
