"""A result as JSON, from forms that are written once for a pack.

Most of a result is names, units and statuses, and building them anew takes longer than running the rules. So each
value and each limit has its JSON ready, with blanks for what a run finds. Nothing of a case is kept.
"""

from collections.abc import Iterable
from typing import Any
from weakref import WeakKeyDictionary

import orjson

from tribolex._evaluate.entries import entry_of, is_reached
from tribolex._evaluate.evaluator import Evaluator
from tribolex._evaluate.findings import distance, margin_of
from tribolex._evaluate.outcome import Outcome
from tribolex._evaluate.packs import Packs
from tribolex._evaluate.trace import Trace
from tribolex._program.records import CheckRecord, Limit, Program, ValueRecord
from tribolex._program.state import ABSENT, ESTIMATED, STATUS_FLAGS

# JSON escapes NUL and line breaks in a text, so no text can pass for a blank or a separator.
_MARK = b"\0"
_BLANK: Any = orjson.Fragment(_MARK)
_SEPARATOR = b",\n  "
_GIVEN = STATUS_FLAGS + 1
# The forms go with their pack when the rules are reloaded.
_FORMS: WeakKeyDictionary[Evaluator, "_Forms"] = WeakKeyDictionary()


def result_json(packs: Packs, outcome: Outcome) -> bytes:
    """The same bytes as `orjson.dumps(outcome.to_dict())`."""
    if outcome.steps:
        return orjson.dumps(outcome.to_dict())
    trace, missing = outcome.trace, outcome.missing()
    evaluator = packs[trace.program.heading.name]
    forms = _FORMS.get(evaluator) or _FORMS.setdefault(evaluator, _Forms(trace.program))
    values = forms.values(trace, [*outcome.wanted, *(entry.name for entry in missing)])
    return orjson.dumps(outcome.to_dict_with(values, missing, forms.limits(trace)))


class _Forms:
    """A value has a form for each state, and a last one for when it is given. Each form ends in a comma."""

    def __init__(self, program: Program) -> None:
        self._if_asked = [_entry_forms(record, is_asked=True) for record in program.values]
        self._unasked = [_entry_forms(record, is_asked=False) for record in program.values]
        self._limits = [
            (limit.outcome, check.when and check.when.slot, limit, _margin_form(check, limit))
            for check in program.checks
            for limit in check.limits
        ]

    def values(self, trace: Trace, asked_about: Iterable[str]) -> orjson.Fragment:
        choices = self._unasked.copy()
        for name in asked_about:
            slot = trace.program.slots[name]
            choices[slot] = self._if_asked[slot]
        chosen, found = [], []
        for forms, given, value, state in zip(choices, trace.given, trace.values, trace.states, strict=False):
            if value is None:
                chosen.append(forms[state & STATUS_FLAGS])
            else:
                chosen.append(forms[state if given is None else _GIVEN])
                found.append(value)
        return orjson.Fragment(b"{%b}" % _filled(chosen, found))

    def limits(self, trace: Trace) -> orjson.Fragment:
        """As `findings.margins`. The blanks are in the order of `Margin`'s fields."""
        values, states = trace.values, trace.states
        chosen: list[bytes] = []
        found: list[object] = []
        for met, when, limit, form in self._limits:
            if values[met] is not None and (when is None or values[when]):
                chosen.append(form)
                found += *distance(values, limit), values[met], states[met] == ESTIMATED
        return orjson.Fragment(b"[%b]" % _filled(chosen, found))


def _entry_forms(record: ValueRecord, is_asked: bool) -> list[bytes]:
    def form(state: int, is_given: bool) -> bytes:
        if not is_asked and not is_reached(record.role, state):
            return b""
        entry = entry_of(record, _BLANK if state < ABSENT else None, state, is_given)
        return _form({record.name: entry})[1:-1] + b","

    return [*(form(state, is_given=False) for state in range(_GIVEN)), form(0, is_given=True)]


def _margin_form(check: CheckRecord, limit: Limit) -> bytes:
    return _form(margin_of(check, limit, (_BLANK, _BLANK, _BLANK, _BLANK), _BLANK, _BLANK).to_dict()) + b","


def _form(content: dict[str, Any]) -> bytes:
    return orjson.dumps(content).replace(b"%", b"%%").replace(_MARK, b"%b")


def _filled(forms: list[bytes], found: list[Any]) -> bytes:
    """The forms with a number, a text or a truth in each blank. One call writes them all, each on a line."""
    lines = orjson.dumps(found, option=orjson.OPT_INDENT_2).removeprefix(b"[\n  ").removesuffix(b"\n]")
    return (b"".join(forms) % tuple(lines.split(_SEPARATOR) if found else ())).removesuffix(b",")
