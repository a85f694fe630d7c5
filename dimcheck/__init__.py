"""Physical dimensions, checked before the code runs."""
