"""How much of a module has known units, and which declarations would add to that."""
