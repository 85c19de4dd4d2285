"""The sentences of an explanation, shared by all its formats."""

from collections.abc import Iterator
from typing import NamedTuple

from tribolex._base.spelling import together
from tribolex._explain.derivation import Condition, Step, format_point

_MARKS = {"estimated": "estimate", "default": "default"}


class Remark(NamedTuple):
    """One line below a step. `is_formula` asks for a fixed-width font."""

    heading: str
    text: str
    is_formula: bool = False


def mark(step: Step) -> str:
    """What must be said wherever the value is shown."""
    replaces_rule = step.basis == "given" and step.kind != "input"
    return "given" if replaces_rule else _MARKS.get(step.basis or "", "")


def is_stated(step: Step) -> bool:
    """Whether it belongs in the list of inputs, and not among the calculations."""
    return step.basis == "given" or (step.kind == "input" and not step.uses)


def remarks(step: Step) -> Iterator[Remark]:
    yield from _conditions(step)
    if step.formula:
        yield Remark("formula", step.formula, is_formula=True)
    if step.substituted not in ("", step.formula):
        yield Remark("plain numbers" if step.empirical else "with values", step.substituted, is_formula=True)
    if step.table:
        yield Remark("table", f"{step.table['name']}, for {step.table['shown'] or 'any case'}")
        for row in step.table["rows"]:
            cells = (f"{heading}: {cell}" for heading, cell in zip(step.table["columns"], row, strict=True))
            yield Remark("row", ", ".join(cells), is_formula=True)
    if step.chart and step.chart["points"]:
        points = step.chart["points"]
        where = f"{'between' if len(points) > 1 else 'from'} {together(map(format_point, points))}"
        yield Remark("chart", f"read at {step.chart['shown']}, {where}")
    yield from (Remark(heading, text) for heading, text in _texts(step) if text)


def _texts(step: Step) -> Iterator[tuple[str, str]]:
    yield "reason", step.reason
    yield "note", step.note
    for correction in step.corrections:
        yield "correction", "Printed: {printed}. Used: {used}. {reason}".format(**correction).replace("..", ".")
    yield "source", step.source


def _conditions(step: Step) -> Iterator[Remark]:
    if step.valid and not step.valid.holds:
        yield _condition("open" if step.valid.holds is None else "valid only if", step.valid)
    if step.conditions and step.conditions[-1].holds is not False:
        yield _condition("because" if step.conditions[-1].holds else "open", step.conditions[-1])
    elif step.conditions:
        stated = dict.fromkeys(filter(None, (condition.given_that for condition in step.conditions)))
        yield Remark("because", "no other case fits" + (f" {', '.join(stated)}" if stated else ""))


def _condition(heading: str, condition: Condition) -> Remark:
    is_plain = condition.given_that == condition.formula.replace(" == ", " = ").replace('"', "")
    with_values = f", with {condition.given_that}" if condition.given_that and not is_plain else ""
    return Remark(heading, condition.formula + with_values, is_formula=True)
