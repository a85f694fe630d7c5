"""The configuration, the selection of rules, and the Python environment that it names."""
