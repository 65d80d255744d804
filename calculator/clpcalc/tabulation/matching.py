"""Matching headers to arguments, by name or by the source's symbol."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from clpcalc.calculation.catalog import Argument, Catalog, Form
from clpcalc.calculation.typed import with_symbol
from clpcalc.errors import CalcError
from clpcalc.tables import Header, key_of
from clpcalc.tables.headers import read_header, without_brackets
from clpcalc.terminal import quoted
from clpcalc.units import Units


def match_columns(
    catalog: Catalog, form: Form, headers: Sequence[Header], supplied: Collection[str]
) -> dict[str, list[Header]]:
    """Find the columns of the arguments that are not ``supplied`` in another way.

    Another equation's inputs are looked for only where its result has no column.
    """
    found: dict[str, list[Header]] = {}
    level, free = list(form.arguments), list(headers)
    while level:
        for name, matches in _match_level(level, free, {*supplied, *found}).items():
            found[name] = matches
            free = [header for header in free if header not in matches]
        lacking = [a for a in level if a.name not in found and a.name not in supplied]
        sources = (source for a in lacking for source in catalog.sources(a))
        level = [argument for source in sources for argument in source.arguments]
    return found


def candidates(header: Header, arguments: Iterable[Argument]) -> list[Argument]:
    """Return the arguments that a header may stand for."""
    arguments = list(arguments)
    unnumbered = replace(header, words=(header.key.rstrip("0123456789#"),))
    named = {
        a.name: a
        for a in arguments
        if header.is_called(a.name) or (a.series and unnumbered.is_called(a.name))
    }
    if named:
        return list(named.values())
    for spelling in _as_symbols(header):
        if found := with_symbol(arguments, spelling):
            return found
    return []


def without_own_name(header: Header, argument: Argument, units: Units) -> Header:
    """Keep a symbol from being read as a unit, as the S in ``Solids (S)`` would be."""
    title = " ".join(header.title.split())
    for own in (argument.symbol, argument.name):
        title = title.replace(f"({own})", "").replace(f"[{own}]", "")
    again = read_header(header.index, title, units)
    asides = [
        a for a in again.asides if f"({key_of(a)})" not in key_of(argument.symbol)
    ]
    return replace(header, unit=again.unit, asides=tuple(asides))


def _as_symbols(header: Header) -> list[str]:
    title = " ".join(header.title.split())
    last_bracket_dropped = re.sub(r"[(\[][^(\[]*$", "", title)
    spellings = [title, last_bracket_dropped, without_brackets(title)]
    # %D is a percent difference, not the moisture factor D in percent.
    if not title.casefold().startswith(("%", "percent")):
        spellings.append(header.key)
    return spellings


def _match_level(
    arguments: Sequence[Argument], headers: Sequence[Header], supplied: Collection[str]
) -> dict[str, list[Header]]:
    found: dict[str, list[Header]] = {}
    for header in headers:
        meant = [a for a in candidates(header, arguments) if a.name not in supplied]
        if len(meant) > 1:
            raise CalcError(
                f"the column {quoted(header.title)} is ambiguous: it could be "
                f"{' or '.join(argument.name for argument in meant)}. Say which, as in "
                f"--column '{meant[0].name}={header}'."
            )
        for argument in meant:
            columns = found.setdefault(argument.name, [])
            columns.append(header)
            if len(columns) > 1 and not argument.series:
                raise CalcError(_two_columns(argument, columns))
    return found


def _two_columns(argument: Argument, headers: list[Header]) -> str:
    listed = " and ".join(f"{quoted(h.title)} (#{h.index + 1})" for h in headers)
    return (
        f"{argument.name} is ambiguous: the columns {listed} both match it. "
        f"Say which, as in --column '{argument.name}=#{headers[0].index + 1}'."
    )
