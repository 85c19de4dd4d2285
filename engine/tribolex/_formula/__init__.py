"""Stage 2: formulas parsed into a tree that keeps the author's text."""
