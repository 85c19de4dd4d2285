"""Stage 1: YAML with positions, checked against the JSON Schema."""
