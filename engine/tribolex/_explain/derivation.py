"""The steps that led to a result, read from the run that gave it."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from tribolex._base.numbers import format_exactly, format_value
from tribolex._evaluate.findings import fault_reason
from tribolex._evaluate.needs import hint_for
from tribolex._evaluate.outcome import Outcome
from tribolex._evaluate.stepped import SteppedOutcome
from tribolex._evaluate.trace import Basis, Trace
from tribolex._program.records import Branch, Inapplicable, Lookup, Part, Reading, Written
from tribolex._program.state import Scalar, Status, origins

_DIGITS = 5


@dataclass(frozen=True)
class Condition:
    """`holds` is None while it is open. `given_that` lists the values that it reads."""

    formula: str
    substituted: str
    given_that: str
    holds: bool | None


@dataclass
class Step:
    """One value. `uses` names the steps that it rests on, which come before it."""

    name: str
    label: str
    kind: str
    value: Scalar | None
    unit: str
    shown: str
    status: Status
    basis: Basis | None
    source: str = ""
    note: str = ""
    corrections: list[dict[str, str]] = field(default_factory=list)
    formula: str = ""
    substituted: str = ""
    empirical: bool = False
    valid: Condition | None = None
    conditions: list[Condition] = field(default_factory=list)
    table: dict[str, Any] | None = None
    chart: dict[str, Any] | None = None
    reason: str = ""
    uses: list[str] = field(default_factory=list)


@dataclass
class Derivation:
    """`of_steps` has one derivation for each step of a list."""

    outcome: Outcome
    steps: list[Step]
    of_steps: dict[str, "Derivation"]

    def to_dict(self) -> dict[str, Any]:
        result = self.outcome.to_dict()
        kept = {key: entry for key, entry in result.items() if key not in ("values", "steps")}
        lists = {"list_steps": {name: step.to_dict() for name, step in self.of_steps.items()}} if self.of_steps else {}
        return kept | {"steps": [asdict(step) for step in self.steps]} | lists


def derive(outcome: Outcome, slots: Iterable[int] | None = None) -> Derivation:
    """The steps to these values; if there are none, to the requested ones and to what violated checks read."""
    trace = outcome.trace
    if slots is None:
        slots = [
            *outcome.wanted.values(),
            *(slot for check in outcome.violated() for slot in trace.reads(check.require)),
        ]
    pending = list(slots)
    steps: dict[int, Step] = {}
    from_steps = []
    while pending:
        slot = pending.pop()
        if slot in steps:
            continue
        steps[slot] = step = _heading(trace, slot)
        if isinstance(outcome, SteppedOutcome) and _from_steps(step, slot, outcome):
            from_steps.append(slot)
        else:
            _describe(step, slot, trace, outcome.part)
        pending += [trace.program.slots[name] for name in step.uses]
    of_steps = {name: derive(step, from_steps) for name, step in outcome.steps.items() if from_steps}
    return Derivation(outcome, [steps[slot] for slot in sorted(steps)], of_steps)


def substituted(trace: Trace, written: Written, *, plain: bool = False) -> str:
    """The author's text with the values put in; `plain` leaves their units out."""
    text = written.text
    for start, end, slot, probed in reversed(written.mentions):
        value = trace.values[slot]
        if value is None or probed or text[:start].rstrip().endswith("applies("):
            continue
        unit = "1" if plain else trace.program.values[slot].kind.unit.text
        shown = f'"{value}"' if isinstance(value, str) else format_value(value, unit, _DIGITS)
        has_unit = isinstance(value, float) and unit != "1"
        before, after = text[:start].rstrip()[-1:], text[end:].lstrip()[:1]
        binds_tighter = before in ("*", "/", "^") or after in ("*", "/", "^")
        needs_brackets = (has_unit and binds_tighter) or (shown[0] == "-" and (binds_tighter or before in ("+", "-")))
        text = text[:start] + (f"({shown})" if needs_brackets else shown) + text[end:]
    return one_line(text)


def one_line(text: str) -> str:
    return " ".join(text.split())


def _heading(trace: Trace, slot: int) -> Step:
    record = trace.program.values[slot]
    return Step(
        name=record.name,
        label=record.about.label,
        kind=record.role,
        value=trace.values[slot],
        unit=record.kind.unit_text,
        shown=trace.shown(slot, _DIGITS),
        status=trace.status(slot),
        basis=trace.basis(slot),
    )


def _from_steps(step: Step, slot: int, outcome: SteppedOutcome) -> bool:
    record, program = outcome.record, outcome.trace.program
    if slot in record.combine:
        step.formula = program.origins[record.combine[slot]][1]
        step.reason = f"Combined over the steps of {record.name}."
        step.source = program.values[program.slots[record.name]].about.source
    elif slot in record.greatest:
        step.reason = f"The greatest of the steps of {record.name}."
    elif slot not in record.values_of_whole and step.basis not in ("given", "default"):
        step.reason = f"Calculated in each step of {record.name}."
    return bool(step.reason)


def _describe(step: Step, slot: int, trace: Trace, part: Part | None) -> None:
    record = trace.program.values[slot]
    if step.basis == "given":
        if part and record.name in part.values:
            _describe_part_data(step, part)
        return
    step.source, step.note = record.about.source, record.about.note
    step.corrections = [correction._asdict() for correction in record.about.corrections]
    uses = []
    if record.valid:
        step.valid = _condition(trace, record.valid)
        uses += [] if step.valid.holds else _deciding(trace, record.valid)
    if not trace.is_invalid(slot):
        uses += _describe_cases(step, slot, trace)
    if slot in origins(trace.states[slot]):
        step.reason = f"Fault: {fault_reason(trace, slot)}." if step.status == "faulty" else hint_for(trace, slot)
    step.uses = [trace.program.values[used].name for used in dict.fromkeys(uses)]


def _describe_part_data(step: Step, part: Part) -> None:
    step.source, step.reason = part.source, f"From the catalogue, for {part.designation}."
    step.corrections = [
        {"printed": correction.printed, "used": step.shown, "reason": correction.reason}
        for correction in part.corrections
        if correction.column == step.name
    ]


def _describe_cases(step: Step, slot: int, trace: Trace) -> list[int]:
    for branch in trace.program.values[slot].branches:
        if branch.when:
            step.conditions.append(_condition(trace, branch.when))
            if step.conditions[-1].holds is None:
                return _deciding(trace, branch.when)
        if trace.is_decided(branch):
            _describe_body(step, branch, trace)
            return trace.reads(branch.body)
    return []


def _describe_body(step: Step, branch: Branch, trace: Trace) -> None:
    step.source, step.note = branch.about.source or step.source, " ".join(filter(None, [step.note, branch.about.note]))
    step.corrections += [correction._asdict() for correction in branch.about.corrections]
    match branch.body:
        case Written() as formula:
            step.formula, step.empirical = one_line(formula.text), branch.empirical
            step.substituted = substituted(trace, formula, plain=branch.empirical)
        case Inapplicable(reason=reason):
            step.reason = reason
        case Reading(by=by, curve=curve) if (x := trace.values[trace.program.slots[by]]) is not None:
            step.chart = {
                "by": by,
                "at": x,
                "shown": trace.stated([trace.program.slots[by]]),
                "points": [[curve.xs[index], curve.ys[index]] for index in curve.around(x)],
                "log": curve.log,
            }
        case Lookup() as lookup:
            step.table = _table_rows(trace, lookup)


def _table_rows(trace: Trace, lookup: Lookup) -> dict[str, Any]:
    table = trace.program.tables[lookup.table]
    rows, needed = trace.match(lookup)
    if needed:
        rows = ()
    elif lookup.interpolate:
        x = trace.values[trace.program.slots[lookup.interpolate]]
        rows = () if x is None else tuple(rows[index] for index in table.curve(rows, lookup.column).around(x))
    return {
        "name": table.name,
        "shown": trace.stated(trace.reads(lookup)),
        "columns": list(table.headings),
        "rows": [list(table.rows[row].written) for row in rows],
    }


def _condition(trace: Trace, condition: Written) -> Condition:
    given_that = trace.stated(trace.reads(condition))
    return Condition(one_line(condition.text), substituted(trace, condition), given_that, trace.values[condition.slot])


def _deciding(trace: Trace, condition: Written) -> list[int]:
    """What keeps a condition from holding: those of its names that are absent or false, or else all of them."""
    reads = trace.reads(condition)
    culprit = None if trace.values[condition.slot] is None else False
    return [slot for slot in reads if trace.values[slot] is culprit] or reads


def format_point(point: list[float]) -> str:
    return f"({format_exactly(point[0])}, {format_exactly(point[1])})"
