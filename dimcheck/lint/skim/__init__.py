"""Decides from Python's own tree which parts of a module can matter. `session.Session` is the entry point.

Nothing here reports a finding or works out a unit. It only chooses what the analysis is given.
"""
