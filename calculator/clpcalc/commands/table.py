"""``clpcalc table``: work an equation down a spreadsheet."""

from collections.abc import Iterable
from pathlib import Path

import click

from clpcalc.calculation.catalog import Catalog
from clpcalc.calculation.options import as_printed_option, figures_option
from clpcalc.calculation.work import erratum_remarks
from clpcalc.errors import EXIT_FINDINGS
from clpcalc.library import load_library, package_option
from clpcalc.progress import progress_bar
from clpcalc.tables import ReadOptions, open_table, read_options, write_table
from clpcalc.tables.writer import check_destination
from clpcalc.tabulation.binding import Binder, Choices
from clpcalc.tabulation.report import describe_binding
from clpcalc.tabulation.rows import Tabulator
from clpcalc.units import Units


@click.command()
@click.argument("id")
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Write a CSV or XLSX file, not to standard output.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="NAME=HEADER",
    help="The column for an argument; repeat it for each level or step of a series.",
)
@click.option(
    "--set",
    "constants",
    multiple=True,
    metavar="NAME=VALUE",
    help="One value for all rows.",
)
@click.option(
    "--compare",
    metavar="HEADER",
    help="Mark the rows where this column disagrees by more than its rounding.",
)
@click.option(
    "--unit",
    "units",
    multiple=True,
    metavar="NAME=UNIT",
    help="The unit of an argument's column, or with NAME `compare`, of that one.",
)
@click.option(
    "--unit-column",
    "unit_columns",
    multiple=True,
    metavar="NAME=HEADER",
    help="The column that holds the unit of each row.",
)
@click.option(
    "--flag-column",
    "flag_columns",
    multiple=True,
    metavar="[NAME=]HEADER",
    help="A column of qualifiers, in which U marks a non-detect.",
)
@figures_option
@as_printed_option
@read_options
@package_option
def command(
    id: str,
    file: Path,
    out: Path | None,
    figures: int | None,
    as_printed: bool,
    options: ReadOptions,
    package: str,
    compare: str | None,
    **pairs: tuple[str, ...],
) -> None:
    """Work an equation for each row of a CSV, TSV or XLSX file.

    The rows are written back with a result and a note. Columns are found by the
    arguments' names or symbols. The exit status is 1 if a row is bad or disagrees, and
    2 if the file cannot be used.

    \b
    clpcalc table ISM02.4/icp-aes/7 soil.csv --compare "Lab result" --out checked.xlsx
    """
    library = load_library(package)
    catalog, units = Catalog(library, as_printed), Units(library.unit_factors())
    binder = Binder(catalog, catalog.form(id), units, Choices(compare, **pairs))
    check_destination(out, file)
    with open_table(file, units, binder.is_wanted, options) as table:
        binding = binder.bind(table)
        _tell(describe_binding(binding))
        _tell([*table.remarks, *erratum_remarks(binding.step, as_printed)])
        tabulator = Tabulator(library, units, table, binding, figures)
        with (
            write_table(out, table, tabulator.titles, tabulator.titles[:1]) as write,
            progress_bar(file.name) as done,
        ):
            for chunk, added in tabulator.run():
                write(chunk, added)
                done(table.done())
    _tell([*tabulator.remarks(), str(tabulator.tally)])
    if not tabulator.tally.passed:
        raise click.exceptions.Exit(EXIT_FINDINGS)


def _tell(lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(line, err=True)
