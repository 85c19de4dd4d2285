"""Stage 5: which files make which pack, and their compiled form on disk."""
