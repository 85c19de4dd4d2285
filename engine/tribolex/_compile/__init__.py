"""Stage 4: the model lowered to steps, and printed through sympy as Python."""
