"""Bounds on what is read. They lie far above real use, and keep a faulty file from hanging the program."""

FILE_BYTES = 8 * 1024 * 1024
YAML_DEPTH = 40
YAML_ALIAS_VALUES = 100_000
FORMULA_LENGTH = 4_000
FORMULA_DEPTH = 100
UNIT_LENGTH = 60
UNIT_EXPONENT = 64
LIST_STEPS = 1_000
REPEATED_VALUES = 50_000
