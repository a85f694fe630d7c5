"""Stage three. The solver joins related slots, and finds the claims and relations that cannot all hold."""
