"""A result for the terminal: the verdict first, then what an engineer checks next."""

from collections.abc import Iterable, Iterator

from tribolex._base.numbers import digits_to_tell_apart, format_number, format_value
from tribolex._base.spelling import counted, either, together
from tribolex._cli.output import bold, coloured, columns, dim, wrapped
from tribolex._evaluate.findings import Finding, Margin
from tribolex._evaluate.needs import Missing
from tribolex._evaluate.outcome import Outcome
from tribolex._explain.derivation import derive
from tribolex._explain.wording import mark

_MOST_CHOICES = 10


def full_report(outcome: Outcome, *, everything: bool) -> Iterator[str]:
    yield headline(outcome)
    yield from ["", *_values(outcome, outcome.wanted.values())]
    for name, step in outcome.steps.items():
        yield from _section(name, _values(step, step.wanted.values()))
    yield from _section("Findings", (line for finding in outcome.findings() for line in finding_lines(finding)))
    yield from _section("Missing", missing_lines(outcome.missing()))
    limits = [limit for limit in outcome.limits() if everything or limit.severity != "note"]
    yield from _section("Limits", _limits(limits))
    yield from _assumptions(outcome)
    yield from _section("Not checked", _unchecked(outcome, everything))
    if everything:
        trace = outcome.trace
        known = (slot for slot, record in enumerate(trace.program.values) if not record.prompt.internal)
        yield from _section("All values", _values(outcome, (slot for slot in known if trace.values[slot] is not None)))


def needs_report(outcome: Outcome) -> Iterator[str]:
    yield headline(outcome)
    missing = outcome.missing()
    yield from _section("Still needed", missing_lines(missing)) if missing else ["", "Nothing more is needed."]
    errors = [finding for finding in outcome.findings() if finding.severity == "error"]
    yield from _section("Violated already", (line for finding in errors for line in finding_lines(finding)))
    yield from _section("Optional, for further checks", _unchecked(outcome, everything=True))


def headline(outcome: Outcome) -> str:
    verdict = outcome.verdict()
    severities = [finding.severity for finding in outcome.findings()]
    counts = [counted(severities.count(kind), kind) for kind in ("error", "warning") if kind in severities]
    subject = ", ".join(filter(None, [outcome.part and outcome.part.designation, outcome.trace.program.heading.title]))
    return f"{coloured(verdict.upper(), verdict)}{f' with {together(counts)}' if counts else ''}  {subject}"


def finding_lines(finding: Finding) -> Iterator[str]:
    yield f"  {coloured(finding.severity, finding.severity)} {finding.rule}"
    yield from (wrapped(text, 4) for text in (finding.message, finding.advice) if text)
    if finding.source:
        yield dim(wrapped(f"Source: {finding.source}", 4))


def missing_lines(missing: Iterable[Missing]) -> Iterator[str]:
    for entry in missing:
        unit = "" if entry.unit in ("1", "text") else f" [{entry.unit}]"
        yield f"  {bold(entry.name)}{unit}  {entry.label}  {dim(f'(for {_some(entry.needed_for, 4)})')}"
        if entry.choices:
            few = len(entry.choices) <= _MOST_CHOICES
            yield wrapped(f"It can be {either(entry.choices)}." if few else f"Choices: {', '.join(entry.choices)}", 4)
        if entry.hint:
            yield wrapped(entry.hint, 4)
        if entry.then:
            yield wrapped(f"Depending on it, also: {', '.join(entry.then)}", 4)


def _section(title: str, lines: Iterable[str]) -> list[str]:
    body = list(lines)
    return ["", bold(title), *body] if body else []


def _values(outcome: Outcome, slots: Iterable[int]) -> list[str]:
    trace, rows = outcome.trace, []
    for slot in slots:
        record, basis = trace.program.values[slot], trace.basis(slot)
        marks = {"estimated": "estimate", "default": "default", "given": "given"}
        rows.append([record.name, bold(trace.shown(slot)), marks.get(basis or "", ""), dim(record.about.label)])
    return columns(rows)


def _limits(limits: list[Margin]) -> list[str]:
    rows = []
    for limit in sorted(limits, key=lambda limit: limit.met):
        digits = digits_to_tell_apart(limit.value, limit.limit)
        unit = "K" if limit.unit == "degC" else limit.unit
        margin = (
            format_value(limit.margin, unit, 3) if limit.share is None else f"{format_number(100 * limit.share, 2)} %"
        )
        rows.append(
            [
                "ok" if limit.met else coloured(limit.severity, limit.severity),
                limit.step,
                limit.label,
                format_number(limit.value, digits),
                limit.operator,
                format_value(limit.limit, limit.unit, digits),
                f"margin {margin}",
                "estimate" if limit.estimated else "",
            ]
        )
    return columns(rows, right=[3])


def _assumptions(outcome: Outcome) -> list[str]:
    """The defaults, estimates and overridden rules on which the result rests."""
    trace = outcome.trace
    derivation = derive(outcome, [*outcome.wanted.values()])
    rows = {}
    for step in (step for part in (derivation, *derivation.of_steps.values()) for step in part.steps):
        rests_on_another = any(trace.basis(trace.program.slots[name]) == "estimated" for name in step.uses)
        if mark(step) in ("estimate", "given") and not rests_on_another:
            rows[step.name, step.shown] = [step.name, step.shown, mark(step), dim(step.source or step.label)]
    for slot in trace.defaults_used([*outcome.wanted.values()], outcome.checks):
        record = trace.program.values[slot]
        rows[record.name, trace.shown(slot)] = [record.name, trace.shown(slot), "default", dim(record.about.label)]
    return _section("Rests on", columns(list(rows.values())))


def _unchecked(outcome: Outcome, everything: bool) -> list[str]:
    checks_by_need: dict[str, list[str]] = {}
    for entry in outcome.unchecked():
        for name in entry.needs:
            checks_by_need.setdefault(name, []).append(entry.rule)
    if not everything:
        return [wrapped(f"For lack of {either(checks_by_need)}. --all lists the checks.", 2)] if checks_by_need else []
    return columns([[name, dim(_some(rules, 4))] for name, rules in checks_by_need.items()])


def _some(names: Iterable[str], most: int) -> str:
    listed = list(names)
    return ", ".join(listed[:most]) + (f" and {len(listed) - most} more" if len(listed) > most else "")
