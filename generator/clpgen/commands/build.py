from pathlib import Path

import click

from clpgen import emit, output
from clpgen.check import load_checked
from clpgen.commands import catalog_argument, package_option
from clpgen.diagnostics import UserError, plural


@click.command("build")
@catalog_argument
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="generated",
    show_default=True,
    help="Where to write.",
)
@package_option
@click.option(
    "--check",
    "only_compare",
    is_flag=True,
    help="Write nothing; exit 1 if any file is out of date.",
)
def command(catalog: Path, out: Path, package: str, only_compare: bool) -> None:
    """Check CATALOG, then write its library, tests and LaTeX manual.

    CATALOG is ./equations if there is one, else the packaged catalog.
    """
    checked = load_checked(catalog)
    changes = output.plan(out, emit.files(checked, package))
    equations = plural(len(checked.equations), "equation")
    if not only_compare:
        output.apply(changes)
        changed = plural(len(changes.paths), "file")
        click.echo(f"{equations} checked and built in {out} ({changed} changed)")
    elif changes.paths:
        listed = "".join(f"\n  {out / path}" for path in changes.paths)
        raise UserError(f"out of date; run `clpgen build` to renew:{listed}")
    else:
        click.echo(f"{equations} checked; {out} is up to date")
