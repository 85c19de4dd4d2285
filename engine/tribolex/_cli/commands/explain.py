from pathlib import Path

import click

from tribolex._cli import options
from tribolex._cli.output import Exit, echo, echo_json
from tribolex._explain.derivation import derive
from tribolex._explain.text import as_markdown, as_text


@click.command("explain")
@options.case_argument
@options.pack_option
@options.get_option
@options.rules_option
@options.format_option("markdown")
def command(case: list[str], pack: str | None, get: list[str], rules: list[Path], style: str) -> Exit:
    """Show each step of a calculation, with its numbers and its source.

    \b
    Examples:
      tribolex explain examples/du-bush.yaml
      tribolex explain examples/du-bush.yaml --get a_T --format markdown
    """
    outcome = options.evaluate_case(case, pack, get, rules)
    derivation = derive(outcome, outcome.wanted.values() if get else None)
    if style == "json":
        echo_json(derivation.to_dict())
    else:
        echo(as_markdown(derivation) if style == "markdown" else as_text(derivation))
    return options.exit_status(outcome)
