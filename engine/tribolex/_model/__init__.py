"""Stage 3: files merged into one pack, with names, units and the graph resolved."""
