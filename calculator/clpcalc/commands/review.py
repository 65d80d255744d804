"""``clpcalc review``: give results their data qualifiers."""

from collections.abc import Callable, Sequence
from pathlib import Path

import click

from clpcalc.calculation.typed import split_pair
from clpcalc.errors import EXIT_FINDINGS, CalcError
from clpcalc.library import package_option
from clpcalc.progress import progress_bar
from clpcalc.review.binding import Choices
from clpcalc.review.files import run
from clpcalc.review.records import ERROR
from clpcalc.review.reviewer import Reviewer
from clpcalc.review.vocabulary import column_for
from clpcalc.tables import ReadOptions, read_options
from clpcalc.terminal import one_line

_PATH = click.Path(path_type=Path)
_ERRORS_SHOWN = 5
_Command = Callable[..., None]


def _pairs(
    flag: str, name: str, form: str, help: str
) -> Callable[[_Command], _Command]:
    def as_mapping(_: object, __: object, pairs: Sequence[str]) -> dict[str, str]:
        found = dict(split_pair(pair, form) for pair in pairs)
        if len(found) < len(pairs):
            raise CalcError(f"{flag} gives a name twice; keep one")
        return found

    return click.option(
        flag, name, multiple=True, metavar=form, callback=as_mapping, help=help
    )


@click.command()
@click.argument("file", type=_PATH, required=False)
@click.option(
    "--out",
    type=_PATH,
    metavar="FILE",
    help="Write a CSV or XLSX file, not to standard output.",
)
@click.option(
    "--html", type=_PATH, metavar="FILE", help="Write a summary by sample and QC area."
)
@click.option(
    "--columns", "list_columns", is_flag=True, help="List the QC columns, and stop."
)
@_pairs("--set", "given", "NAME=VALUE", "One value for all results.")
@_pairs("--column", "columns", "NAME=HEADER", "The column that holds a value.")
@_pairs("--unit", "units", "NAME=UNIT", "The unit of a value's column.")
@_pairs("--unit-column", "unit_columns", "NAME=HEADER", "The column of its units.")
@_pairs("--flag-column", "flag_columns", "NAME=HEADER", "The column of its U flags.")
@click.option(
    "--dates",
    type=click.Choice(["mdy", "dmy"]),
    help="The order in 03/04/2024, if the dates do not show it.",
)
@click.option("--document", metavar="ID", help="The document whose rules apply.")
@read_options
@package_option
def command(
    file: Path | None,
    out: Path | None,
    html: Path | None,
    list_columns: bool,
    given: dict[str, str],
    dates: str | None,
    document: str | None,
    options: ReadOptions,
    package: str,
    **described: dict[str, str],
) -> None:
    """Qualify organic results by SOP 1016 (1994), from a table or a SEDD file.

    A table has a row for each result, with the columns fraction, analyte, matrix and
    result, and any QC values. It is written back with qualifier, reasons and
    not_checked. The exit status is 1 if a row could not be reviewed, and 2 if the file
    cannot be used.

    \b
    clpcalc review results.csv --out reviewed.xlsx --html summary.html
    """
    reviewer = Reviewer(package, document, given)
    if list_columns:
        click.echo("\n".join(_column_lines(reviewer)))
        return
    if file is None:
        raise click.UsageError("Missing argument 'FILE'.")
    choices = Choices(dates=dates, **described)
    with progress_bar(file.name) as done:
        review = run(
            reviewer, file, choices, options, out, html, print_table=True, progress=done
        )
    errors = [
        f"result {number} ({result.analyte}): {'; '.join(result.reasons)}"
        for number, result in enumerate(review.results, 1)
        if result.qualifier == ERROR
    ]
    for line in (*review.remarks, *errors[:_ERRORS_SHOWN], str(review)):
        click.echo(one_line(line), err=True)
    if errors:
        raise click.exceptions.Exit(EXIT_FINDINGS)


def _column_lines(reviewer: Reviewer) -> list[str]:
    lines = []
    for name, wanted in reviewer.inputs.items():
        form = " or ".join(wanted.options) or wanted.unit.removeprefix("1")
        lines.append(f"{name} [{form}]" if form else name)
        lines.append(f"    {wanted.description}")
        if wanted.kind == "by_analyte":
            lines[-1] += (
                f", in columns such as '{column_for(name, wanted.analytes[0])}'"
            )
    return lines
