"""Where a formula may break. MathML Core breaks no lines, so a long formula is cut into pieces that a page can wrap."""

from collections.abc import Iterator

from tribolex._explain.layout import Box, fenced, row

# In about the width of a digit. A piece of this width fits a printed column.
_WIDEST = 62
_SHORT = 12
_EQUALS = Box("operator", "==")


def chained(*sides: Box | None) -> list[Box]:
    """The pieces of `a = b = c`, without the sides that are None."""
    first, *others = (side for side in sides if side)
    found = pieces(first)
    for side in others:
        opening, *rest = pieces(side)
        found += [row(_EQUALS, opening), *rest]
    return found


def pieces(box: Box) -> list[Box]:
    """Read from left to right, they are the same formula."""
    found: list[list[Box]] = [[]]
    for part in _opened(box):
        is_long_enough = found[-1] and _width(row(*found[-1])) > _SHORT
        follows_comma = found[-1][-1:] == [Box("operator", ",")]
        if is_long_enough and (follows_comma or (part.shape == "operator" and part.text not in (",", "x"))):
            found.append([])
        found[-1].append(part)
    return [row(*parts) for parts in found]


def _opened(box: Box) -> Iterator[Box]:
    """The box if it fits a line, and else its parts in a row."""
    if _width(box) <= _WIDEST or box.shape not in ("row", "fenced", "fraction"):
        yield box
    elif box.shape == "row":
        yield from (found for part in box.parts for found in _opened(part))
    elif box.shape == "fenced":
        yield from (Box("sign", box.text[0]), *_opened(box.parts[0]), Box("sign", box.text[1]))
    else:
        above, below = (fenced(part) if part.shape in ("row", "fraction") else part for part in box.parts)
        yield from (Box("sign", "["), *_opened(above), Box("operator", "/"), *_opened(below), Box("sign", "]"))


def _width(box: Box) -> float:
    widths = [_width(part) for part in box.parts]
    if box.shape == "fraction":
        return max(widths)
    if box.shape in ("index", "power"):
        return widths[0] + 0.7 * widths[1]
    return sum(widths) + 0.9 * len(box.text) + (box.shape in ("operator", "text"))
