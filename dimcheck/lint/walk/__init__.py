"""The one walk over the tree, which visits only the fields that can matter."""
