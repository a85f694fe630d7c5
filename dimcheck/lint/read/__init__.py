"""Stage one. Each reader turns one form of evidence into claims, and knows nothing of arithmetic or findings."""
