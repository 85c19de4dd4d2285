"""A plan printed as one straight Python function, for one case at a time.

`run(values, states)` takes what is preset, and returns every slot's value and state and the reasons for any faults.
Slot n lives in the locals `vn` and `sn`; an absent value is None. The usual way through a curve or a simple table
is spelled out, because a call would take longer than the work.
"""

from collections.abc import Iterable, Iterator

from tribolex._compile.steps import (
    Absent,
    Action,
    Calculate,
    Choose,
    Logic,
    LookUp,
    Plan,
    Probe,
    ReadCurve,
    Step,
    inputs_of,
)
from tribolex._program.curve import Gap
from tribolex._program.state import (
    ABSENT,
    ESTIMATED,
    FAULTY,
    FIRST_ORIGIN,
    LACKS_READING,
    NOT_APPLICABLE,
    UNKNOWN,
    Scalar,
)
from tribolex._program.table import Table

Lines = Iterator[str]


class ScalarSource:
    """`constants` are the curves and tables that the text calls `c0`, `c1` and so on."""

    def __init__(self, plan: Plan) -> None:
        self.constants: list[object] = []
        self._presets = plan.presets
        self._may_be_estimated: set[int] = set()
        body = [
            f"[{_listed('v', plan.presets)}] = preset_values",
            f"[{_listed('s', plan.presets)}] = preset_states",
            "why = {}",
            *(line for step in plan.steps for line in self._step(step)),
            f"return ({_listed('v', plan.slots)}), ({_listed('s', plan.slots)}), why",
        ]
        self.text = "\n".join(["def run(preset_values, preset_states):", *_indented(body)])

    def _step(self, step: Step) -> Lines:
        estimates = isinstance(step, Choose) and any(option.estimated for option in step.options)
        if estimates or not self._may_be_estimated.isdisjoint(inputs_of(step)):
            self._may_be_estimated.add(step.slot)
        if isinstance(step, Logic):
            yield from _logic(step)
        elif isinstance(step, Probe):
            yield from _probe(step)
        elif step.slot < self._presets:
            yield f"if v{step.slot} is None and not s{step.slot}:"
            yield from _indented(self._where_valid(step))
        else:
            yield from self._where_valid(step)

    def _where_valid(self, step: Choose) -> Lines:
        n, valid = step.slot, step.valid
        if valid is None:
            yield from self._options(step)
            return
        yield f"if v{valid} is False: v{n} = None; s{n} = {NOT_APPLICABLE}"
        yield "else:"
        yield from _indented(self._options(step))
        yield f"    if s{valid}:"
        yield f"        s{n} = restricted(s{n}, s{valid})"
        yield f"        if s{n} >= {ABSENT}: v{n} = None"

    def _options(self, step: Choose) -> Lines:
        n = step.slot
        doubts: list[str] = []
        for index, option in enumerate(step.options):
            doubts += [f"s{option.when}"] if option.when in self._may_be_estimated else []
            lines = list(self._action(n, option.action))
            if option.estimated or doubts:
                lines.append(f"s{n} |= {ESTIMATED if option.estimated else ' | '.join(doubts)}")
            if option.when is not None:
                yield f"{'elif' if index else 'if'} v{option.when}:"
                yield from _indented(lines)
                yield f"elif v{option.when} is None: v{n} = None; s{n} = s{option.when}"
            else:
                yield from ["else:", *_indented(lines)] if index else lines
                return

    def _action(self, n: int, action: Action) -> Lines:
        match action:
            case Calculate():
                yield from _calculate(n, action)
            case Absent(flags=flags):
                origin = "" if flags == NOT_APPLICABLE else f" | {FIRST_ORIGIN} << {n}"
                yield f"v{n} = None; s{n} = {flags}{origin}"
            case ReadCurve():
                yield from self._read_curve(n, action)
            case LookUp():
                yield from self._look_up(n, action)

    def _read_curve(self, n: int, action: ReadCurve) -> Lines:
        pieces, x = action.curve.pieces(), action.x
        in_full = f"v{n}, s{n} = read_curve({self._constant(pieces)}, v{x}, s{x}, {n})"
        if pieces.log or not pieces.fences:
            yield in_full
            return
        line = f"{self._constant(pieces.lines)}[bisect({self._constant(pieces.fences)}, v{x})]"
        yield f"if s{x} < {ABSENT} and type(line := {line}) is tuple:"
        yield f"    x0, y0, slope = line; v{n} = y0 + slope * (v{x} - x0); s{n} = s{x}"
        yield f"else: {in_full}"

    def _look_up(self, n: int, action: LookUp) -> Lines:
        table, column, keys, x = action.table, action.column, action.keys, action.x
        if x is not None and not keys and (rows := table.match(()).rows):
            yield from self._read_curve(n, ReadCurve(table.curve(rows, column), x))
            return
        values, states = ("".join(f"{prefix}{key}, " for key in keys) for prefix in "vs")
        along = "" if x is None else f", (v{x}, s{x})"
        in_full = f"v{n}, s{n} = look_up({self._constant(table)}, {column}, ({values}), ({states}), {n}{along})"
        if x is None and len(keys) == 1 and (cells := _cells_by_text(table, column)):
            yield f"if (v{n} := {self._constant(cells)}.get(v{keys[0]})) is not None: s{n} = s{keys[0]}"
            yield f"else: {in_full}"
        else:
            yield in_full

    def _constant(self, constant: object) -> str:
        self.constants.append(constant)
        return f"c{len(self.constants) - 1}"


def _cells_by_text(table: Table, column: int) -> dict[Scalar, Scalar]:
    """The values that a table with one key gives for the texts that it names."""
    cells = {text: table.rows[table.match([text]).rows[0]].values[column] for text in table.classes[0].texts}
    return {text: cell for text, cell in cells.items() if not isinstance(cell, Gap)}


def _calculate(n: int, action: Calculate) -> Lines:
    lines = [f"v{n} = {action.source}"]
    if action.can_fail:
        # An infinity less itself is NaN, which counts as true.
        lines = ["try:", f"    {lines[0]}", f"    if v{n} - v{n}: raise OverflowError"]
        lines.append(f"except ArithmeticError as error: v{n} = None; s{n} = fault(why, {n}, error)")
    yield f"s{n} = {' | '.join(f's{slot}' for slot in action.reads) or 0}"
    if not action.reads:
        yield from lines
        return
    yield f"if s{n} < {ABSENT}:"
    yield from _indented(lines)
    yield f"else: v{n} = None" + (f"; s{n} = in_arithmetic(s{n})" if len(action.reads) > 1 else "")


def _logic(step: Logic) -> Lines:
    n, operands = step.slot, step.operands
    if step.operator == "not":
        yield f"s{n} = s{operands[0]}; v{n} = not v{operands[0]} if s{n} < {ABSENT} else None"
        return
    decisive = step.operator == "or"
    for index, operand in enumerate(operands):
        yield f"{'elif' if index else 'if'} v{operand} is {decisive}: v{n} = {decisive}; s{n} = s{operand}"
    yield f"elif (s{n} := {' | '.join(f's{operand}' for operand in operands)}) < {ABSENT}: v{n} = {not decisive}"
    yield f"else: v{n} = None; s{n} = in_logic(s{n})"


def _probe(step: Probe) -> Lines:
    n, about = step.slot, step.about
    if step.question == "applies":
        yield f"if s{about} & {UNKNOWN | FAULTY}: v{n} = None; s{n} = s{about}"
        yield f"else: v{n} = s{about} < {ABSENT}; s{n} = 0"
        return
    answers = {
        "given": f"preset_values[{about}] is not None",
        "known": f"s{about} < {ABSENT}",
        "unread": f"s{about} & {LACKS_READING | FAULTY} == {LACKS_READING}",
    }
    yield f"v{n} = {answers[step.question]}; s{n} = 0"


def _listed(prefix: str, count: int) -> str:
    return "".join(f"{prefix}{slot}, " for slot in range(count))


def _indented(lines: Iterable[str]) -> Lines:
    return (f"    {line}" for line in lines)
