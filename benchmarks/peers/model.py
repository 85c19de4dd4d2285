"""The model's data. It imports nothing, since it is part of each peer's start-up time."""

# a_M and a_L
SHAFTS = {"carbon_steel": (1, 200), "stainless_steel": (2, 200), "hard_chrome": (2, 600), "aluminium_alloy": (0.4, 200)}
A_T = ((25, 1.0), (60, 0.8), (100, 0.6), (150, 0.4), (200, 0.2), (280, 0.1))
A_B = ((30, 1.0), (40, 0.85), (45, 0.81), (50, 0.78))
NUMBERS = ("load", "bore", "width", "speed", "temperature")
CHECKS = ("overload", "too_fast", "pv_limit", "temperature_range", "too_wide", "long_life")
EXAMPLE = {"load": 5000, "bore": 40, "width": 30, "speed": 50, "temperature": 25, "shaft": "carbon_steel"}


def rows_of_masks(result):
    """Answers from an array of lives and, for each check, an array that is true where it holds."""
    lives, masks = result
    return [
        (float(life), [check for check, holds in zip(CHECKS, held, strict=True) if not holds])
        for life, *held in zip(lives, *masks, strict=True)
    ]
