"""The answer to one case: verdict, values, findings and what is lacking, all read from one run."""

from collections.abc import Mapping, Sequence
from typing import Any

from tribolex._base.diagnostics import SEVERITIES
from tribolex._evaluate.findings import Finding, Margin, faults, margins, violation
from tribolex._evaluate.needs import Missing, Unchecked, missing_for, unchecked
from tribolex._evaluate.trace import Trace
from tribolex._program.records import CheckRecord, Part
from tribolex._program.state import FAULTY, LACKS_OPTIONAL, NOT_APPLICABLE, UNKNOWN, Verdict, is_unknown, status_of


class Outcome:
    """`wanted` maps the requested names to their slots. With `only_wanted`, `missing` leaves the checks out."""

    __slots__ = ("checks", "only_wanted", "part", "trace", "wanted")

    def __init__(
        self,
        trace: Trace,
        wanted: Mapping[str, int],
        only_wanted: bool,
        checks: Sequence[CheckRecord],
        part: Part | None = None,
    ) -> None:
        self.trace = trace
        self.wanted = wanted
        self.only_wanted = only_wanted
        self.checks = checks
        self.part = part

    @property
    def steps(self) -> Mapping[str, "Outcome"]:
        return {}

    def verdict(self) -> Verdict:
        values, states = self.trace.values, self.trace.states
        held = 0
        for check in self.checks:
            passed = values[check.slot]
            if passed is None:
                state = states[check.slot]
                held |= state & FAULTY if state & LACKS_OPTIONAL else state
            elif not passed and check.says.severity == "error":
                return "fail"
        for slot in self.wanted.values():
            held |= states[slot]
        return "fail" if held & FAULTY else "undecided" if held & UNKNOWN else "pass"

    def violated(self) -> list[CheckRecord]:
        values = self.trace.values
        return [check for check in self.checks if values[check.slot] is False]

    def findings(self) -> list[Finding]:
        """Errors first."""
        trace = self.trace
        values, states = trace.values, trace.states
        found, faulty, only_errors = [], 0, True
        for check in self.checks:
            passed = values[check.slot]
            if passed is False:
                found.append(finding := violation(trace, check))
                only_errors = only_errors and finding.severity == "error"
            elif passed is None and states[check.slot] & FAULTY:
                faulty |= states[check.slot]
        for slot in self.wanted.values():
            if states[slot] & FAULTY:
                faulty |= states[slot]
        if faulty:
            found += faults(trace, faulty)
        return found if only_errors else by_severity(found)

    def missing(self) -> list[Missing]:
        holding = [check for check in self._open_checks() if not self._is_unchecked(check)]
        return missing_for(self.trace, self.wanted, holding)

    def unchecked(self) -> list[Unchecked]:
        return [unchecked(self.trace, check) for check in self._open_checks() if self._is_unchecked(check)]

    def limits(self) -> list[Margin]:
        return [margin for check in self.checks if check.limits for margin in margins(self.trace, check)]

    def to_dict(self) -> dict[str, Any]:
        """The shape of `schemas/result.schema.json`."""
        program, missing = self.trace.program, self.missing()
        values = self._entries({*self.wanted, *(entry.name for entry in missing)})
        return {
            "pack": program.heading.name,
            "rules_version": program.version,
            **({"part": self.part.designation} if self.part else {}),
            "verdict": self.verdict(),
            "requested": list(self.wanted),
            "values": values,
            "findings": [finding.to_dict() for finding in self.findings()],
            "missing": [entry.to_dict() for entry in missing],
            "unchecked": [entry.to_dict() for entry in self.unchecked()],
            "limits": [margin.to_dict() for margin in self.limits()],
            **({"steps": {name: step.to_dict() for name, step in self.steps.items()}} if self.steps else {}),
        }

    def entry(self, slot: int) -> dict[str, Any]:
        trace = self.trace
        unit, basis = trace.program.values[slot].kind.unit_text, trace.basis(slot)
        entry = {"value": trace.values[slot], "unit": unit, "status": trace.status(slot)}
        return entry | {"basis": basis} if basis else entry

    def _entries(self, asked_about: set[str]) -> dict[str, dict[str, Any]]:
        """`entry` for every value that was reached. Its commonest cases are spelled out: they take most of the time."""
        trace = self.trace
        entries: dict[str, dict[str, Any]] = {}
        rows = zip(trace.program.listing, trace.given, trace.values, trace.states, strict=False)
        for (name, role, unit), given, value, state in rows:
            if value is None:
                status = "not_applicable" if state == NOT_APPLICABLE else status_of(state)
                if (role != "list" and (role != "input" or status != "unknown")) or name in asked_about:
                    entries[name] = {"value": None, "unit": unit, "status": status}
            elif not state and given is None and role != "input":
                entries[name] = {"value": value, "unit": unit, "status": "known", "basis": "calculated"}
            elif role != "list" or name in asked_about:
                entries[name] = self.entry(trace.program.slots[name])
        return entries

    def _open_checks(self) -> list[CheckRecord]:
        states = self.trace.states
        return [check for check in self.checks if states[check.slot] & UNKNOWN and is_unknown(states[check.slot])]

    def _is_unchecked(self, check: CheckRecord) -> bool:
        return self.only_wanted or bool(self.trace.states[check.slot] & LACKS_OPTIONAL)


def by_severity(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))
