from pathlib import Path

import click

from tribolex._base.spelling import counted
from tribolex._cli import options
from tribolex._cli.output import Exit, echo, echo_json


@click.command("lint")
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path))
@options.rules_option
@options.format_option()
def command(paths: list[Path], rules: list[Path], style: str) -> Exit:
    """Check rule files, and report every fault with its place.

    PATHS are files or folders. With none, all packs are checked.

    \b
    Examples:
      tribolex lint
      tribolex lint examples/clevis-pin.yaml --format json
    """
    from tribolex._lint.lint import lint
    from tribolex._lint.scope import packs_in_scope

    library, packs = packs_in_scope(paths, rules)
    diagnostics = lint(library, packs)
    errors = sum(diagnostic.severity == "error" for diagnostic in diagnostics)
    if style == "json":
        echo_json({"packs": packs, "diagnostics": [diagnostic.to_dict() for diagnostic in diagnostics]})
    else:
        found = f"{counted(errors, 'error')}, {counted(len(diagnostics) - errors, 'warning')}"
        summary = f"{counted(len(packs), 'pack')}: {found}"
        echo("\n\n".join([*map(str, diagnostics), summary]))
    return Exit.VIOLATED if errors else Exit.FINE
