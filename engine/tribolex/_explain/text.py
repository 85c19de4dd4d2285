"""An explanation as plain text and as Markdown."""

import re
from collections.abc import Iterator

from tribolex._evaluate.outcome import Outcome
from tribolex._explain.derivation import Derivation, Step
from tribolex._explain.wording import is_stated, mark, remarks

_MARKDOWN_SYNTAX = re.compile(r"[\\`*\[\]<>|&~#$]|(?<![^\W_])_|_(?![^\W_])")


def as_text(derivation: Derivation) -> str:
    return "\n".join([_headline(derivation.outcome), *_text_steps(derivation), *_text_findings(derivation.outcome)])


def as_markdown(derivation: Derivation) -> str:
    outcome = derivation.outcome
    lines = [f"# {_escaped(_headline(outcome))}", *_markdown_steps(derivation, "##")]
    lines += ["", "## Findings", ""] if outcome.findings() else []
    for finding in outcome.findings():
        said = " ".join(filter(None, [finding.message, finding.advice, finding.source and f"({finding.source})"]))
        lines.append(f"- **{finding.severity}** {_code(finding.rule)}: {_escaped(said)}")
    return "\n".join(lines)


def _headline(outcome: Outcome) -> str:
    program = outcome.trace.program
    part = f", {outcome.part.designation}" if outcome.part else ""
    return f"{program.heading.title}{part}: {outcome.verdict()} (rules {program.version})"


def _value(step: Step) -> str:
    stated = f"{step.name} = {step.shown}" if step.status == "known" else f"{step.name} is {step.shown}"
    return stated + (f" ({marked})" if (marked := mark(step)) else "")


def _text_steps(derivation: Derivation) -> Iterator[str]:
    for name, of_step in derivation.of_steps.items():
        yield from ["", f"{name}:", *(line and f"  {line}" for line in _text_steps(of_step))]
    stated = [step for step in derivation.steps if is_stated(step)]
    width = max((len(_value(step)) for step in stated), default=0)
    yield from ["", "Inputs"] if stated else []
    for step in stated:
        yield f"  {_value(step):<{width}}  {step.label}".rstrip()
        yield from (f"      {remark.text}" for remark in remarks(step) if remark.heading == "correction")
    for step in derivation.steps:
        if not is_stated(step):
            yield from ["", f"{_value(step)}    {step.label}".rstrip()]
            yield from (f"  {remark.heading + ':':<15}{remark.text}" for remark in remarks(step))


def _text_findings(outcome: Outcome) -> Iterator[str]:
    for finding in outcome.findings():
        yield from ["", f"{finding.severity} {finding.rule}: {finding.message}"]
        yield from (
            f"  {key + ':':<15}{text}" for key, text in (("advice", finding.advice), ("source", finding.source)) if text
        )


def _markdown_steps(derivation: Derivation, level: str) -> Iterator[str]:
    for name, of_step in derivation.of_steps.items():
        yield from ["", f"{level} {_escaped(name)}", *_markdown_steps(of_step, level + "#")]
    stated = [step for step in derivation.steps if is_stated(step)]
    yield from ["", f"{level} Inputs", "", "| Name | Value | Meaning |", "|---|---|---|"] if stated else []
    for step in stated:
        shown = step.shown + (f" ({marked})" if (marked := mark(step)) else "")
        yield f"| {_code(step.name)} | {_escaped(shown)} | {_escaped(step.label)} |"
    for step in derivation.steps:
        if not is_stated(step):
            yield from [
                "",
                f"{level} {_escaped(_value(step))}",
                "",
                *([_escaped(step.label), ""] if step.label else []),
            ]
            for remark in remarks(step):
                yield f"- {remark.heading}: {_code(remark.text) if remark.is_formula else _escaped(remark.text)}"


def _escaped(text: str) -> str:
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", " ".join(text.split()))


def _code(text: str) -> str:
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    padding = " " if len(fence) > 1 else ""
    return f"{fence}{padding}{' '.join(text.split())}{padding}{fence}"
