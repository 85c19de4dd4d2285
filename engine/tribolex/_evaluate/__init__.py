"""Stage 6: inputs checked, and the compiled code run."""
