"""GoRules ZEN through its static loader, which is its fastest path for one case."""

import zen

from peers.model import A_B, A_T, EXAMPLE, SHAFTS


def curve(x, points):
    """ZEN cannot interpolate, so the curve is spelled out."""
    (left, left_y), *rest = points
    text = f"{x} <= {left} ? {left_y} : "
    for right, right_y in rest:
        text += f"({x} < {right} ? {left_y} - {(left_y - right_y) / (right - left)!r} * ({x} - {left}) : "
        left, left_y = right, right_y
    return f"{text}{left_y}{')' * len(rest)}"


def fields(*names):
    return [{"id": name, "name": name, "field": name} for name in names]


FORMULAS = {
    "p": "load / (bore * width)",
    "v": "3.141592653589793 * bore * speed / 60000",
    "pv": "$.p * $.v",
    "a_E": "(140 - $.p) / 140",
    "a_T": curve("temperature", A_T),
    "a_B": curve("bore", A_B),
    "pv_modified": "0.0000525 * load * speed / ($.a_E * width * $.a_T * a_M * $.a_B)",
    "life": "615 / $.pv_modified - a_L",
}
VIOLATIONS = {
    "overload": "a_E <= 0",
    "too_fast": "v > 2.5",
    "pv_limit": "pv > 1.8",
    "temperature_range": "temperature < -200 or temperature > 280",
    "too_wide": "width > 2 * bore",
    "long_life": "life > 4000",
}
SHAFT_TABLE = {
    "hitPolicy": "first",
    "inputs": fields("shaft"),
    "outputs": fields("a_M", "a_L"),
    "rules": [{"_id": name, "shaft": f'"{name}"', "a_M": f"{m}", "a_L": f"{h}"} for name, (m, h) in SHAFTS.items()],
}
EXPRESSIONS = {"expressions": [{"id": name, "key": name, "value": text} for name, text in FORMULAS.items()]}
CHECK_TABLE = {
    "hitPolicy": "collect",
    "outputPath": "violated",
    "inputs": [{"id": "when", "name": "when"}],
    "outputs": fields("rule"),
    "rules": [{"_id": name, "when": text, "rule": f'"{name}"'} for name, text in VIOLATIONS.items()],
}
CHAIN = [
    ("inputNode", {}),
    ("decisionTableNode", SHAFT_TABLE | {"passThrough": True}),
    ("expressionNode", EXPRESSIONS | {"passThrough": True}),
    ("decisionTableNode", CHECK_TABLE | {"passThrough": True}),
    ("outputNode", {}),
]
GRAPH = {
    "nodes": [{"id": f"n{n}", "name": f"n{n}", "type": kind, "content": body} for n, (kind, body) in enumerate(CHAIN)],
    "edges": [{"id": f"e{n}", "sourceId": f"n{n - 1}", "targetId": f"n{n}"} for n in range(1, len(CHAIN))],
}
ENGINE = zen.ZenEngine({"loader": {"type": "static", "content": {"bush": GRAPH}}})


def one(case):
    result = ENGINE.evaluate("bush", case)["result"]
    return result["life"], [found["rule"] for found in result["violated"]]


if __name__ == "__main__":
    print(one(EXAMPLE))
