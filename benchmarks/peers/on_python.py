"""Plain Python, with no checks of the input: the limit for one case, and the reference for all answers."""

from math import pi

from peers.model import A_B, A_T, EXAMPLE, SHAFTS


def read_off(points, x):
    left, left_y = points[0]
    if x > left:
        for right, right_y in points:
            if x < right:
                return left_y + (x - left) / (right - left) * (right_y - left_y)
            left, left_y = right, right_y
    return left_y


def one(case):
    load, bore, width = case["load"], case["bore"], case["width"]
    speed, temperature = case["speed"], case["temperature"]
    a_M, a_L = SHAFTS[case["shaft"]]
    p = load / (bore * width)
    v = pi * bore * speed / 60000
    a_E = (140 - p) / 140
    factors = a_E * width * read_off(A_T, temperature) * a_M * read_off(A_B, bore)
    life = 615 / (5.25e-5 * load * speed / factors) - a_L
    violated = []
    if a_E <= 0:
        violated.append("overload")
    if v > 2.5:
        violated.append("too_fast")
    if p * v > 1.8:
        violated.append("pv_limit")
    if temperature < -200 or temperature > 280:
        violated.append("temperature_range")
    if width > 2 * bore:
        violated.append("too_wide")
    if life > 4000:
        violated.append("long_life")
    return life, violated


if __name__ == "__main__":
    print(one(EXAMPLE))
