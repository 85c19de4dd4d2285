"""The two shapes in which columns come and go. Neither needs any Python per row."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")
Array = NDArray[Any]
NOT_STATED = -1


class Coded(NamedTuple, Generic[T]):
    """Row n holds `distinct[codes[n]]`. In an input, the code -1 and the cell None are not stated."""

    codes: Array
    distinct: Sequence[T]

    def mapped(self, change: Callable[[T], Any]) -> "Coded[Any]":
        return Coded(self.codes, [change(cell) for cell in self.distinct])

    def decoded(self) -> Array:
        """The cells, as an array of objects."""
        return np.fromiter(self.distinct, object, len(self.distinct)).take(self.codes)


class Numbers(NamedTuple):
    """Numbers in the input's unit, in the rows that are `stated` (None for all). `others` has the other rows' cells."""

    values: Array
    stated: Array | None = None
    others: Coded[Any] | None = None
