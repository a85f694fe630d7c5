"""Stage two. One walk over the tree, which follows objects and states the relations between bare numbers."""
