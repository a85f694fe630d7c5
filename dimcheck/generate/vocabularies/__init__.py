"""Writes `standards/vocabularies` from the installed libraries: `python -m dimcheck.generate.vocabularies`."""
