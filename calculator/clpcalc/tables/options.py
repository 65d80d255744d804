"""What a user can say about a file that the file does not say itself."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import wraps
from typing import Any

import click


@dataclass(frozen=True)
class ReadOptions:
    """Each is found from the file where it is None."""

    sheet: str | None = None
    header_row: int | None = None
    encoding: str | None = None
    decimal: str | None = None


def read_options(function: Callable[..., None]) -> Callable[..., None]:
    """Give a command these options, as its argument ``options: ReadOptions``."""

    @click.option("--sheet", metavar="NAME", help="The sheet of a workbook.")
    @click.option(
        "--header-row",
        type=click.IntRange(min=1),
        metavar="N",
        help="The row that holds the headers, if it is not found.",
    )
    @click.option("--encoding", metavar="NAME", help="A text file's encoding.")
    @click.option(
        "--decimal",
        type=click.Choice(["point", "comma"]),
        help="The decimal mark, if the numbers do not show it.",
    )
    @wraps(function)
    def gather(*args: Any, **kwargs: Any) -> None:
        given = {field.name: kwargs.pop(field.name) for field in fields(ReadOptions)}
        function(*args, options=ReadOptions(**given), **kwargs)

    return gather
