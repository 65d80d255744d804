"""Which unit and flag columns go with which column of numbers.

A column is known for one of these by its header alone: some exports have a column in
which U means "unfiltered".
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from clpcalc.errors import CalcError, UnitError
from clpcalc.tables.columns import NumberColumn
from clpcalc.tables.headers import Header
from clpcalc.tables.reader import Table
from clpcalc.terminal import quoted
from clpcalc.units import ANY, Units, alternatives

_UNIT = re.compile(r"units?(?:ofmeasure)?|uom")
_FLAG = re.compile(r"qualifiers?|quals?(?![a-z])|flags?|^(?:lab|val)?q$")
_DETECTED = re.compile(r"(?:is|non|not)?detect(?:ed)?(?:flag|yn)?\??")
_FILLER = re.compile(r"measure|value|code|/")
# What may stand beside "unit" or "flag" without naming any particular column.
_GENERAL = re.compile(
    r"(?:lab(?:oratory)?|results?|parameter|param|analyte|conc(?:entration)?|data|final"
    r"|report(?:ed|ing)?|valid(?:at(?:ion|or|ed))?|val|interpreted|review(?:er)?|epa"
    r"|q[ac]|\d)*"
)
_RESULT_WORDS = {"result", "results", "concentration", "conc", "value"}


def link_columns(
    table: Table,
    columns: Sequence[NumberColumn],
    units: Units,
    settled: Collection[Header] = (),
) -> None:
    """Fill in each column's unit, unit column and flag columns from the headers.

    A unit or unit column that is already set stays, and the headers in ``settled`` are
    linked to nothing more.
    """
    open_to_units = [c for c in columns if not c.unit and not c.unit_column]
    for column in open_to_units:
        _read_unit_in_header(column, units)
    taken = {column.header for column in columns} | set(settled)
    free = [header for header in table.headers if header not in taken]
    unit_headers = [header for header in free if _UNIT.search(header.key)]
    # Those that name their column come first, and the others take what is left.
    for header in sorted(unit_headers, key=lambda h: _is_general(_stem(h, _UNIT))):
        _link_unit_column(table, header, columns, open_to_units, units)
    for header in free:
        if _FLAG.search(header.key) or _DETECTED.fullmatch(header.key):
            _link_flag_column(table, header, columns)


def names_a_result(header: Header) -> bool:
    """Say whether a header calls its column a result or a concentration."""
    return not _RESULT_WORDS.isdisjoint(header.words)


def flagged_by(
    table: Table, header: Header, columns: Sequence[NumberColumn]
) -> list[NumberColumn]:
    """Return the columns that a flag column applies to if it names none."""
    measured = [column for column in columns if column.measured]
    before = _neighbour(table, header)
    beside = [column for column in measured if column.header == before]
    likely = [column for column in measured if column.counts_nondetects]
    found = beside or (likely if len(likely) == 1 else measured)
    # A result that is only compared shares the qualifier of what it was computed from.
    compared = [
        c for c in columns if c.is_outcome and (c.header == before or len(measured) < 2)
    ]
    return found + compared


def _read_unit_in_header(column: NumberColumn, units: Units) -> None:
    header = column.header
    text = header.unit or next(iter(header.asides), "")
    if not text:
        return
    try:
        unit = units.parse(text)
    except UnitError as error:
        raise UnitError(
            f"column {quoted(header.title)}: {error}. Mend the header, or say what "
            f"the unit is with --unit {column.name}=UNIT."
        ) from None
    column.unit = replace(unit, basis=unit.basis or header.basis)


def _link_flag_column(
    table: Table, header: Header, columns: Sequence[NumberColumn]
) -> None:
    stem = "" if _DETECTED.fullmatch(header.key) else _stem(header, _FLAG)
    if _is_general(stem):
        exact = [c for c in columns if c.measured and stem and _stem(c.header) == stem]
        targets = exact or flagged_by(table, header, columns)
    else:
        targets = _named_by(table, stem, columns)
    for column in targets:
        column.flag_columns.append(header)
    if not targets and any(map(str.strip, table.sample(header))):
        table.remarks.append(
            f"the flags in {quoted(header.title)} are not used (see --flag-column)"
        )


def _link_unit_column(
    table: Table,
    header: Header,
    columns: Sequence[NumberColumn],
    open_to_units: Sequence[NumberColumn],
    units: Units,
) -> None:
    stem = _stem(header, _UNIT)
    waiting = [c for c in open_to_units if not c.unit_column]
    if _is_general(stem):
        targets = _described_by(table, header, waiting, units)
    else:
        targets = [c for c in _named_by(table, stem, columns) if c in waiting]
    for column in targets:
        column.unit_column = header
    if not targets and _is_general(stem):
        table.remarks.append(
            f"the units in {quoted(header.title)} are not used (see --unit-column)"
        )


def _described_by(
    table: Table, header: Header, waiting: Sequence[NumberColumn], units: Units
) -> list[NumberColumn]:
    """Return the columns that a header such as ``Units`` gives the unit of."""
    spellings = [text for text in set(table.sample(header)) if units.knows(text)]
    fitting = [c for c in waiting if _could_be_in(c, spellings, units)]
    bare = [column for column in fitting if not column.unit]
    sharing = [column for column in bare if column.declared == ANY]

    stem, owner = _stem(header, _UNIT), _neighbour(table, header)
    owner = next((h for h in table.headers if stem and _stem(h) == stem), owner)
    if owned := [column for column in fitting if column.header == owner]:
        if owned[0].declared != ANY or _count_general_unit_columns(table) > 1:
            return owned
        return owned + [column for column in sharing if column not in owned]
    if owner and names_a_result(owner) and all(c.header != owner for c in waiting):
        return sharing

    if len({c.name if c.declared != ANY else ANY for c in bare}) > 1:
        names = " or ".join(quoted(column.header.title) for column in bare)
        raise CalcError(
            f"the units in {quoted(header.title)} could be those of {names}. "
            f"Say which, as in --unit-column '{bare[0].name}={header}'."
        )
    # Even units that fit nothing go to the result, whose rows then report them.
    return bare or [c for c in waiting if c.measured and (c in fitting or not c.unit)]


def _could_be_in(column: NumberColumn, spellings: list[str], units: Units) -> bool:
    if column.declared in ("1", "%"):
        # A few results in % among others in mg/kg say nothing of a dilution factor.
        return {units.parse(spelling).kind for spelling in spellings} == {("", "")}
    return column.declared == ANY or any(
        units.parse(spelling).factor_to(units.parse(wanted))
        for spelling in spellings
        for wanted in alternatives(column.declared)
    )


def _named_by(
    table: Table, stem: str, columns: Sequence[NumberColumn]
) -> list[NumberColumn]:
    """Match ``Duplicate Flag`` to the column ``Duplicate``, or ``Duplicate Result``."""
    names = [
        (c, (_stem(c.header), _FILLER.sub("", c.name.replace("_", ""))))
        for c in columns
    ]
    if exact := [column for column, keys in names if stem in keys]:
        return exact
    if len(stem) < 3 or any(
        _stem(header) == stem and names_a_result(header) for header in table.headers
    ):
        return []
    return [
        column
        for column, keys in names
        if any(key.startswith(stem) or key.endswith(stem) for key in keys)
    ]


def _neighbour(table: Table, header: Header) -> Header | None:
    """Return the nearest column to the left that holds neither units nor flags."""
    for other in reversed(table.headers[: header.index]):
        if not _UNIT.search(other.key) and not _FLAG.search(other.key):
            return other
    return None


def _count_general_unit_columns(table: Table) -> int:
    headers = (header for header in table.headers if _UNIT.search(header.key))
    return sum(_is_general(_stem(header, _UNIT)) for header in headers)


def _stem(header: Header, role: re.Pattern[str] | None = None) -> str:
    """Return what is left of a name without its role: ``result`` of ``RESULTFLAG``."""
    key = _FILLER.sub("", header.key.replace("ofmeasure", ""))
    return role.sub("", key) if role else key


def _is_general(stem: str) -> bool:
    return _GENERAL.fullmatch(stem) is not None
