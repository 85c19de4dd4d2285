"""Everything that is wrong with a set of packs, in one run."""

from collections.abc import Iterable

from tribolex._base.diagnostics import Diagnostic, Diagnostics
from tribolex._cache.library import Library
from tribolex._compile.compiler import compile_program, plan_part_checks
from tribolex._evaluate.soundness import PartChecker
from tribolex._model.definitions import Model


def lint(library: Library, packs: Iterable[str]) -> list[Diagnostic]:
    diagnostics = Diagnostics()
    diagnostics.extend(library.index.faults)
    for pack in packs:
        own = Diagnostics()
        model = library.inspect(pack, own)
        if not own.errors():
            _check_parts(model, own)
        diagnostics.extend(own.in_order())
    return diagnostics.in_order()


def _check_parts(model: Model, diagnostics: Diagnostics) -> None:
    if not model.parts:
        return
    checker = PartChecker(compile_program(model, plan_part_checks(model)))
    for key, part in model.parts.items():
        for unsound in checker.check(part.designation, part.values):
            if unsound.rule not in part.accepted and unsound.severity != "note":
                report = diagnostics.error if unsound.severity == "error" else diagnostics.warning
                mend = f"Correct the cell, or list the part under accepted for {unsound.rule}."
                report(
                    "unsound-part",
                    model.part_places[key],
                    f"{part.designation}, {unsound.column}: {unsound.message}",
                    mend,
                )
