"""The options that ``eval`` and ``table`` share."""

import click

from clpcalc.calculation.digits import SHOWN_FIGURES

figures_option = click.option(
    "--figures",
    type=click.IntRange(1, SHOWN_FIGURES),
    metavar="N",
    help="Round the result to N significant figures, halves to even.",
)
as_printed_option = click.option(
    "--as-printed",
    is_flag=True,
    help="Use the printed form of an equation that has an erratum.",
)
