"""Which file an import means, and the order that imports put modules in."""
