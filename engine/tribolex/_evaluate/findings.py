"""What a run has to say: violated checks, faults, and the margin of each limit."""

from dataclasses import asdict, dataclass
from typing import Any

from tribolex._base.diagnostics import Severity
from tribolex._base.numbers import DIGITS, digits_to_tell_apart, same
from tribolex._evaluate.trace import Trace
from tribolex._program.records import SLOT, CheckRecord, Limit, Lookup, Program, Written
from tribolex._program.state import ESTIMATED, FAULTY, origins


@dataclass(frozen=True, slots=True)
class Finding:
    """A violated check, or a fault in something that was asked for."""

    rule: str
    severity: Severity
    subject: str
    message: str
    advice: str
    source: str
    step: str = ""
    refer_to: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value or key not in ("step", "refer_to")}


@dataclass(frozen=True, slots=True)
class Margin:
    """One comparison of a check. `margin` is in `unit`, and negative beyond the limit; `share` is of the limit."""

    rule: str
    label: str
    severity: Severity
    quantity: str
    value: float
    operator: str
    limit: float
    unit: str
    margin: float
    share: float | None
    met: bool
    estimated: bool
    step: str = ""

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value or key != "step"}


def violation(trace: Trace, check: CheckRecord) -> Finding:
    digits = DIGITS
    for limit in check.limits:
        if trace.values[limit.outcome] is False:
            digits = max(digits, digits_to_tell_apart(trace.values[limit.value], _bound(trace, limit)))
    says = check.says
    message = filled(says.message, trace, digits) or _default_message(trace, check)
    if trace.states[check.slot] & ESTIMATED:
        message += " This rests on an estimate."
    advice = filled(says.advice, trace, digits)
    return Finding(check.name, says.severity, says.subject, message, advice, check.about.source, "", says.refer_to)


def filled(template: str, trace: Trace, digits: int = DIGITS) -> str:
    if "{" not in template:
        return template
    slots = trace.program.slots
    return SLOT.sub(lambda slot: trace.shown(slots[slot[1]], digits) if slot[1] in slots else slot[0], template)


def faults(trace: Trace, state: int) -> list[Finding]:
    """A finding for each place where a fault in this state arose."""
    return [_fault(trace, slot) for slot in origins(state) if trace.states[slot] & FAULTY]


def owner_of(program: Program, slot: int) -> str:
    """The value or check in which a slot is written."""
    return program.origins[slot][0] if slot in program.origins else program.values[slot].name


def fault_reason(trace: Trace, slot: int) -> str:
    """Why the fault that arose in this slot did."""
    if slot in trace.program.origins:
        return f"{trace.program.origins[slot][1]} meets {trace.why.get(slot, 'a fault')}"
    branch = trace.branch_taken(slot)
    if branch is None:
        conditions = (branch.when for branch in trace.program.values[slot].branches)
        asked = list(dict.fromkeys(read for condition in conditions for read in trace.reads(condition)))
        return f"none of its cases applies to {trace.stated(asked)}"
    stated = trace.stated(trace.reads(branch.body))
    if isinstance(branch.body, Lookup):
        return f"the table {branch.body.table} has no row for {stated}"
    formula = " ".join(branch.body.text.split()) if isinstance(branch.body, Written) else "it"
    return f"{formula} meets {trace.why.get(slot, 'a fault')}" + (f" with {stated}" if stated else "")


def margins(trace: Trace, check: CheckRecord) -> list[Margin]:
    if check.when and trace.values[check.when.slot] is not True:
        return []
    return [_margin(trace, check, limit) for limit in check.limits if trace.values[limit.outcome] is not None]


def _bound(trace: Trace, limit: Limit) -> float:
    return limit.limit if isinstance(limit.limit, float) else trace.values[limit.limit]


def _margin(trace: Trace, check: CheckRecord, limit: Limit) -> Margin:
    value, bound = trace.values[limit.value], _bound(trace, limit)
    margin = 0.0 if same(value, bound) else bound - value if limit.operator[0] == "<" else value - bound
    return Margin(
        rule=check.name,
        label=check.about.label or check.name,
        severity=check.says.severity,
        quantity=limit.quantity,
        value=value,
        operator=limit.operator,
        limit=bound,
        unit=limit.unit.text,
        margin=margin,
        share=margin / abs(bound) if abs(bound) > 1e-100 * abs(margin) and not limit.unit.is_temperature else None,
        met=trace.values[limit.outcome],
        estimated=bool(trace.states[limit.outcome] & ESTIMATED),
    )


def _default_message(trace: Trace, check: CheckRecord) -> str:
    condition = " ".join(check.require.text.split()) if check.require else check.name
    stated = trace.stated(trace.reads(check.require))
    return f"{condition} does not hold" + (f" with {stated}." if stated else ".")


def _fault(trace: Trace, slot: int) -> Finding:
    program = trace.program
    name = owner_of(program, slot)
    check = next((check for check in program.checks if check.name == name), None) if slot in program.origins else None
    if check:
        subject, source, what = check.says.subject, check.about.source, f"The check {name} cannot be made"
    else:
        subject, source, what = name, program.values[program.slots[name]].about.source, f"{name} has no value"
    advice = "Check the inputs; the rules do not cover this case."
    return Finding(name, "error", subject, f"{what}: {fault_reason(trace, slot)}.", advice, source)
