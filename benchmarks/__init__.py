"""Measurements of precision, recall and speed on real code."""
