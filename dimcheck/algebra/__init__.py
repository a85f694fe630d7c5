"""Dimensions, kinds and units, and the physical rules that both checkers apply to them."""
