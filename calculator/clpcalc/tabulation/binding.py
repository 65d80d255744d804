"""Deciding what each column of a table is for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from clpcalc.calculation.catalog import Argument, Catalog, Form
from clpcalc.calculation.plan import MissingError, Step, plan
from clpcalc.calculation.typed import Typed, read_pairs, resolve_name, split_pair
from clpcalc.errors import CalcError
from clpcalc.tables import Header, NumberColumn, Table, key_of, link_columns
from clpcalc.tables.companions import flagged_by, link_basis_columns, names_a_result
from clpcalc.tabulation.matching import candidates, match_columns, without_own_name
from clpcalc.terminal import quoted
from clpcalc.units import ANY, Units, alternatives

COMPARE = "compare"
"""What --unit, --unit-column and --flag-column call the column of --compare."""

# A row's qualifier is about what was measured, not about the limit or spike beside it.
_MEASURED = re.compile(r"result|found|values")
_REFERENCE = re.compile(
    r"limit|crql|true|nominal|standard|added|amount_spiked|injected|theoretical"
    r"|expected|reference|density"
)


@dataclass(frozen=True)
class Choices:
    """What the user said on the command line."""

    compare: str | None
    columns: Sequence[str]
    constants: Sequence[str]
    units: Sequence[str]
    unit_columns: Sequence[str]
    flag_columns: Sequence[str]


@dataclass
class Binding:
    """Where each input comes from. The dictionaries are by the plan's keys."""

    step: Step
    arguments: dict[str, Argument]
    columns: dict[str, list[NumberColumn]]
    constants: dict[str, Typed]
    compared: NumberColumn | None

    def all_columns(self) -> list[NumberColumn]:
        """Return every column that is read for its numbers."""
        inputs = [column for columns in self.columns.values() for column in columns]
        return [*inputs, self.compared] if self.compared else inputs


class Binder:
    """Checks the command line first, and then fits it to a table."""

    def __init__(
        self, catalog: Catalog, form: Form, units: Units, choices: Choices
    ) -> None:
        self._catalog, self._form = catalog, form
        self._units, self._choices = units, choices
        self._reachable = list(catalog.reachable(form))
        self._constants = read_pairs(catalog, form, choices.constants, units)
        self._titles: dict[str, list[str]] = {}
        for pair in choices.columns:
            name, title = split_pair(pair, "NAME=HEADER")
            key, argument = resolve_name(catalog, form, name)
            if key in self._constants or (key in self._titles and not argument.series):
                raise CalcError(f"{key} is given twice; keep one --column or --set")
            self._titles.setdefault(key, []).append(title)

    def is_wanted(self, header: Header) -> bool:
        """Say whether a cell looks like the header of a column that will be read."""
        titles = [title for titles in self._titles.values() for title in titles]
        titles += [self._choices.compare] if self._choices.compare else []
        return bool(candidates(header, self._reachable)) or any(
            header.is_called(title) or key_of(header.title) == key_of(title)
            for title in titles
        )

    def bind(self, table: Table) -> Binding:
        """Find all columns, or explain what is missing or ambiguous."""
        compared = (
            table.column(self._choices.compare) if self._choices.compare else None
        )
        headers = self._find_headers(table, compared)
        try:
            step = plan(self._catalog, self._form, {*headers, *self._constants})
        except MissingError as error:
            raise CalcError(
                f"{error}\nGive each with --column NAME=HEADER or --set NAME=VALUE. "
                f"{table.path} has no column of that name or symbol. {table.describe()}"
            ) from None
        step.require_use_of([*self._titles, *self._constants])

        arguments = {given.key: given.argument for given in step.givens()}
        columns = {
            key: self._columns(key, argument, headers[key])
            for key, argument in arguments.items()
            if key in headers
        }
        for key in headers.keys() - columns.keys():
            table.remarks.append(f"{quoted(headers[key][0].title)} is not used")
        binding = Binding(step, arguments, columns, self._constants, None)
        if compared:
            unit = self._form.result["unit"]
            is_limit = _REFERENCE.search(self._form.name) is not None
            outcome = not is_limit and self._is_measured(
                self._form.name, unit, compared
            )
            binding.compared = NumberColumn(COMPARE, compared, unit, is_outcome=outcome)
        self._link(table, binding)
        return binding

    def _find_headers(
        self, table: Table, compared: Header | None
    ) -> dict[str, list[Header]]:
        named = {key: list(map(table.column, ts)) for key, ts in self._titles.items()}
        taken = {compared, *(header for found in named.values() for header in found)}
        free = [header for header in table.headers if header not in taken]
        supplied = {*named, *self._constants}
        for header in free:
            for argument in candidates(header, self._form.arguments):
                if argument.name in self._constants:
                    table.remarks.append(f"--set overrides {quoted(header.title)}")
        return match_columns(self._catalog, self._form, free, supplied) | named

    def _columns(
        self, key: str, argument: Argument, headers: list[Header]
    ) -> list[NumberColumn]:
        if argument.series == "values" and len(headers) == 1:
            raise CalcError(
                f"{key} is a series that runs along each row, but has only the column "
                f"{quoted(headers[0].title)}. Repeat --column {key}=HEADER for each "
                "value, or use `clpcalc eval` for a single series."
            )
        return [
            NumberColumn(
                key,
                without_own_name(header, argument, self._units),
                argument.unit,
                measured=self._is_measured(argument.name, argument.unit, header),
                counts_nondetects=argument.nondetect is not None,
            )
            for header in headers
        ]

    def _is_measured(self, name: str, unit: str, header: Header) -> bool:
        if _REFERENCE.search(name):
            return names_a_result(header) and not _REFERENCE.search(header.key)
        if _MEASURED.search(name) or unit in (ANY, "response"):
            return True
        top, bottom = self._units.parse(alternatives(unit)[0]).kind
        return top == "mass" and bool(bottom)

    def _link(self, table: Table, binding: Binding) -> None:
        columns, settled = binding.all_columns(), []
        for name, unit in (split_pair(p, "NAME=UNIT") for p in self._choices.units):
            for column in self._called(name, columns):
                column.unit = self._units.parse(unit)
        for pair in self._choices.unit_columns:
            name, title = split_pair(pair, "NAME=HEADER")
            settled.append(table.column(title))
            for column in self._called(name, columns):
                column.unit_column = settled[-1]
        for choice in self._choices.flag_columns:
            header, flagged = self._flagged(table, choice, columns)
            settled.append(header)
            for column in flagged:
                column.flag_columns.append(header)
        link_columns(table, columns, self._units, settled)
        link_basis_columns(table, columns, self._units)

    def _flagged(
        self, table: Table, choice: str, columns: list[NumberColumn]
    ) -> tuple[Header, list[NumberColumn]]:
        if "=" in choice and all(str(header) != choice for header in table.headers):
            name, title = split_pair(choice, "NAME=HEADER")
            return table.column(title), self._called(name, columns)
        header = table.column(choice)
        if flagged := flagged_by(table, header, columns):
            return header, flagged
        raise CalcError(
            f"say which argument the flags are about: --flag-column 'NAME={header}'"
        )

    def _called(self, name: str, columns: list[NumberColumn]) -> list[NumberColumn]:
        key = (
            name
            if name == COMPARE
            else resolve_name(self._catalog, self._form, name)[0]
        )
        if found := [column for column in columns if column.name == key]:
            return found
        raise CalcError(f"{key} is not read from a column, so it has no unit or flags")
