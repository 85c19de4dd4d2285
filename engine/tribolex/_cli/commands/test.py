from pathlib import Path

import click

from tribolex._base.errors import RuleError
from tribolex._cli import options
from tribolex._cli.output import Exit, coloured, echo, echo_json
from tribolex._evaluate.packs import Packs


@click.command("test")
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path))
@options.rules_option
@options.format_option()
def command(paths: list[Path], rules: list[Path], style: str) -> Exit:
    """Run the examples in rule files.

    PATHS are files or folders. With none, the examples of all packs run.

    \b
    Examples:
      tribolex test
      tribolex test examples/clevis-pin.yaml
    """
    from tribolex._lint.examples import run_examples
    from tribolex._lint.scope import packs_in_scope

    library, names = packs_in_scope(paths, rules)
    try:
        library.packs()
        runs = [run for name in names for run in run_examples(Packs(library), name)]
    except RuleError as error:
        echo(str(error), error=True)
        return Exit.VIOLATED
    failed = [run for run in runs if run.mismatches]
    if style == "json":
        echo_json(
            {"examples": [run.to_dict() for run in runs], "passed": len(runs) - len(failed), "failed": len(failed)}
        )
    else:
        for run in runs:
            if run.mismatches:
                echo(f"{coloured('FAIL', 'fail')} {run.pack}: {run.name}")
                echo("\n".join(f"  {found.place}: {found.about}: {found.message}" for found in run.mismatches))
            elif run.printed:
                figures = (f"{name} {exact} (printed {printed})" for name, (printed, exact) in run.printed.items())
                echo(f"ok   {run.pack}: {run.name}: {', '.join(figures)}")
        echo(f"{len(runs) - len(failed)} passed, {len(failed)} failed")
    return Exit.VIOLATED if failed else Exit.FINE
