"""Readers, one for each way in which code states a unit."""
