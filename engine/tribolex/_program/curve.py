"""Interpolation between the points of a chart or the rows of a table."""

import math
from bisect import bisect_left
from enum import Enum
from typing import NamedTuple

from tribolex._base.numbers import NOISE


class Gap(Enum):
    """Why a table or a curve gives no value."""

    ASK = "ask"
    NOT_APPLICABLE = "none"
    FAULT = "fault"


class Curve(NamedTuple):
    xs: tuple[float, ...]
    ys: tuple[float | Gap, ...]
    hold_below: bool = False
    hold_above: bool = False
    log: bool = False
    outside: Gap = Gap.ASK

    def around(self, x: float) -> tuple[int, ...]:
        """The points that give the value at x: two, one or none."""
        xs = self.xs
        noise = NOISE * abs(x)
        upper = bisect_left(xs, x - noise)
        if upper == len(xs):
            return (upper - 1,) if xs and self.hold_above else ()
        if xs[upper] <= x + noise:
            return (upper,)
        if upper:
            return upper - 1, upper
        return (0,) if self.hold_below else ()

    def at(self, x: float) -> float | Gap:
        points = self.around(x)
        if len(points) < 2:
            return self.ys[points[0]] if points else self.outside
        lower, upper = points
        x0, x1, y0, y1 = self.xs[lower], self.xs[upper], self.ys[lower], self.ys[upper]
        if isinstance(y0, Gap) or isinstance(y1, Gap):
            return Gap.NOT_APPLICABLE if Gap.NOT_APPLICABLE in (y0, y1) else Gap.ASK
        if self.log:
            return y0 * math.pow(y1 / y0, math.log(x / x0) / math.log(x1 / x0))
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
