"""Deciding what each column of a table of results is for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from clpcalc.errors import CalcError, did_you_mean
from clpcalc.review.records import ADDED_COLUMNS
from clpcalc.review.reviewer import Reviewer
from clpcalc.review.vocabulary import HEADERS, is_of_blank
from clpcalc.tables import Header, NumberColumn, Table, key_of, link_columns
from clpcalc.terminal import quoted
from clpcalc.units import ANY

_TEXTS = ("sample", "fraction", "analyte", "cas", "matrix")
_BESIDE_AN_ANALYTE = re.compile(
    r"(?<![a-z])(?:blank|method|surrogate|surr|recovery|rec|percent|pct)(?![a-z])|%r?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Choices:
    """What the user said of the columns, each by the name of what it holds."""

    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    unit_columns: Mapping[str, str] = field(default_factory=dict)
    flag_columns: Mapping[str, str] = field(default_factory=dict)
    dates: str | None = None


@dataclass
class Binding:
    """Where each value comes from, by its name."""

    texts: dict[str, Header] = field(default_factory=dict)
    dates: dict[str, Header] = field(default_factory=dict)
    concentrations: dict[str, NumberColumn] = field(default_factory=dict)
    numbers: dict[str, NumberColumn] = field(default_factory=dict)
    by_analyte: dict[tuple[str, str], NumberColumn] = field(default_factory=dict)

    def number_columns(self) -> list[NumberColumn]:
        groups = (self.concentrations, self.numbers, self.by_analyte)
        return [column for group in groups for column in group.values()]


class Binder:
    def __init__(self, reviewer: Reviewer, choices: Choices) -> None:
        self._reviewer, self._choices = reviewer, choices
        self._kinds = dict.fromkeys(_TEXTS, "text") | {"result": "concentration"}
        self._kinds |= {name: each.kind for name, each in reviewer.inputs.items()}
        self._names = [n for n, kind in self._kinds.items() if kind != "by_analyte"]
        for name in choices.columns:
            if name not in self._names:
                hint = did_you_mean(name, self._names)
                raise CalcError(f"a review reads no column as {name!r}.{hint}")

    def is_wanted(self, header: Header) -> bool:
        spellings = [s for name in self._names for s in _spellings(name)]
        return any(map(header.is_called, [*spellings, *self._choices.columns.values()]))

    def bind(self, table: Table) -> Binding:
        """Find the columns, or explain what is missing. Remarks go to the table."""
        headers = self._find_headers(table)
        binding = Binding()
        for name, header in headers.items():
            kind = self._kinds[name]
            if kind == "concentration":
                column = NumberColumn(name, header, ANY, measured=name == "result")
                binding.concentrations[name] = column
            elif kind == "number":
                unit = self._reviewer.inputs[name].unit
                binding.numbers[name] = NumberColumn(name, header, unit)
            else:
                (binding.dates if kind == "date" else binding.texts)[name] = header
        for header in table.headers:
            if header not in headers.values():
                self._bind_by_analyte(binding, header)
        self._link(table, binding, [*binding.texts.values(), *binding.dates.values()])
        return binding

    def _find_headers(self, table: Table) -> dict[str, Header]:
        given = self._reviewer.given
        found = {name: table.column(t) for name, t in self._choices.columns.items()}
        for name in (name for name in self._names if name not in found):
            free = [h for h in table.headers if h not in found.values()]
            for spelling in _spellings(name):
                called = [header for header in free if header.is_called(spelling)]
                if len(called) > 1:
                    raise _ambiguous(name, called)
                if called:
                    found[name] = called[0]
                    break
        for name in (name for name in given if name in found):
            table.remarks.append(f"--set overrides {quoted(found.pop(name).title)}")
        known = {*found, *given, *(["analyte"] if "cas" in found else [])}
        if missing := [
            n for n in ("fraction", "analyte", "matrix", "result") if n not in known
        ]:
            raise CalcError(
                f"{table.path} has no column for {' or '.join(missing)}. Name one with "
                "--column NAME=HEADER, or give all rows one fraction or matrix with "
                f"--set NAME=VALUE. {table.describe()}"
            )
        return found

    def _bind_by_analyte(self, binding: Binding, header: Header) -> None:
        """Take ``Toluene-d8 (%)`` or ``Blank TCMX recovery`` for a surrogate's."""
        analyte = self._reviewer.find_analyte(_BESIDE_AN_ANALYTE.sub("", header.title))
        for name, wanted in self._reviewer.inputs.items():
            same_sample = is_of_blank(name) == is_of_blank(header.key)
            if (
                wanted.kind == "by_analyte"
                and same_sample
                and analyte in wanted.analytes
            ):
                key = name, str(analyte)
                if key in binding.by_analyte:
                    first = quoted(binding.by_analyte[key].header.title)
                    raise CalcError(
                        f"{first} and {quoted(header.title)} both give {analyte}. "
                        "Keep one of them."
                    )
                plain = replace(header, asides=())
                binding.by_analyte[key] = NumberColumn(key[1], plain, wanted.unit)

    def _link(self, table: Table, binding: Binding, settled: list[Header]) -> None:
        columns, choices = binding.number_columns(), self._choices
        for name, unit in choices.units.items():
            _called(name, columns).unit = self._reviewer.units.parse(unit)
        for name, title in choices.unit_columns.items():
            settled.append(table.column(title))
            _called(name, columns).unit_column = settled[-1]
        for name, title in choices.flag_columns.items():
            settled.append(table.column(title))
            _called(name, columns).flag_columns.append(settled[-1])
        settled += _earlier_reviews(table)
        # A row's "Units" are those of its concentrations, never of a QC value.
        concentrations = list(binding.concentrations.values())
        others = [column for column in columns if column not in concentrations]
        for column in others:
            about_it = [h for h in table.headers if h.key.startswith(column.header.key)]
            unrelated = [h for h in table.headers if h not in about_it]
            link_columns(table, [column], self._reviewer.units, [*settled, *unrelated])
        settled += _read_by(others)
        link_columns(table, concentrations, self._reviewer.units, settled)
        used = {*settled, *_read_by(concentrations)}
        if unused := [
            quoted(h.title) for h in table.headers if str(h) and h not in used
        ]:
            table.remarks.append(f"not used: {', '.join(unused)}")


def _spellings(name: str) -> list[str]:
    return [name, *HEADERS.get(name, "").split()]


def _ambiguous(name: str, headers: list[Header]) -> CalcError:
    titles = " and ".join(f"{quoted(h.title)} (#{h.index + 1})" for h in headers)
    return CalcError(
        f"{titles} could each be {name}. Say which, as in "
        f"--column '{name}=#{headers[0].index + 1}'."
    )


def _called(name: str, columns: list[NumberColumn]) -> NumberColumn:
    for column in columns:
        if column.name == name:
            return column
    hint = did_you_mean(name, [column.name for column in columns])
    raise CalcError(f"{name!r} is no column of numbers in this table.{hint}")


def _read_by(columns: list[NumberColumn]) -> list[Header]:
    each = ([c.header, c.unit_column, *c.flag_columns] for c in columns)
    return [header for headers in each for header in headers if header]


def _earlier_reviews(table: Table) -> list[Header]:
    """Find the columns of an earlier review, whose U is not the laboratory's."""
    names = [key_of(header.title).rstrip("0123456789") for header in table.headers]
    ours = list(map(key_of, ADDED_COLUMNS))
    starts = [i for i in range(len(names)) if names[i : i + len(ours)] == ours]
    return [header for i in starts for header in table.headers[i : i + len(ours)]]
