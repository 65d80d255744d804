from collections.abc import Iterable
from pathlib import Path

import click

from clpgen import emit, loader, output
from clpgen.check import load_checked
from clpgen.commands import catalog_argument, out_option, package_option
from clpgen.diagnostics import UserError, plural


@click.command("build")
@catalog_argument
@out_option(default="generated")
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
    files = emit.files(checked, package)
    _require_apart(catalog, out, files)
    _require_no_other_library(out, package)
    changes = output.plan(out, files)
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


def _require_apart(catalog: Path, out: Path, paths: Iterable[str]) -> None:
    catalog = catalog.resolve()
    for folder in sorted({path.partition("/")[0] for path in paths}):
        if loader.reaches(catalog, (out / folder).resolve()):
            raise UserError(
                f"{out / folder} would be part of the catalog, where every Python "
                "file is read as declarations. Nothing was changed. "
                f"Give --out a folder outside {catalog}, or another --package."
            )


def _require_no_other_library(out: Path, package: str) -> None:
    for other in output.libraries(out):
        if other != package:
            raise UserError(
                f"{out} holds the library {other}, whose tests and LaTeX those of "
                f"{package} would replace. Nothing was changed. Choose another folder "
                f"with --out, or delete {out / other} if it is not needed."
            )
