"""``clpcalc list``: find equations."""

import json

import click

from clpcalc.calculation.catalog import search
from clpcalc.errors import EXIT_FINDINGS
from clpcalc.library import load_library, package_option
from clpcalc.terminal import aligned


@click.command()
@click.argument("words", nargs=-1)
@click.option("--json", "as_json", is_flag=True, help="Print the metadata as JSON.")
@package_option
def command(words: tuple[str, ...], as_json: bool, package: str) -> None:
    """Find equations by words of their id, name, title or citation.

    \b
    clpcalc list mercury soil
    clpcalc list erratum
    """
    found = search(load_library(package), list(words))
    if as_json:
        click.echo(json.dumps(found, indent=2))
    elif found:
        rows = [
            (
                entry["id"],
                f"{entry['name']} [{entry['result']['unit']}]",
                entry["title"] + (" (erratum)" if entry["erratum"] else ""),
            )
            for entry in found
        ]
        click.echo("\n".join(aligned(rows)))
    if not found:
        click.echo(
            f"No equation matches {' '.join(words)!r}. Try fewer words.", err=True
        )
        raise click.exceptions.Exit(EXIT_FINDINGS)
