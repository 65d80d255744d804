"""Finding equations, and a typed view of their metadata."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from clpcalc.errors import CalcError
from clpcalc.library import Equation, Library

_SUGGESTIONS = 6
_LEAST_LIKENESS = 0.6


@dataclass(frozen=True)
class Argument:
    """One argument of an equation."""

    name: str
    symbol: str
    description: str
    unit: str
    series: str | None
    required: bool
    default: Any
    valid: Mapping[str, Any]
    nondetect: float | None
    origin: Mapping[str, Any]
    derivations: tuple[Mapping[str, Any], ...]
    """The equations that can give it, each with the links that lead there."""

    @property
    def label(self) -> str:
        """The name and unit, as in ``final_volume [mL]``."""
        return f"{self.name} [{self.unit}]{'...' if self.series else ''}"


@dataclass(frozen=True)
class Form:
    """An equation as it is to be worked: corrected, or as printed."""

    id: str
    title: str
    name: str
    result: Mapping[str, Any]
    formula: str
    template: str
    arguments: tuple[Argument, ...]
    function: Callable[..., Any]
    erratum: Mapping[str, Any] | None
    as_printed: bool


class Catalog:
    """A library's equations, all corrected or all as printed."""

    def __init__(self, library: Library, as_printed: bool = False) -> None:
        self._library, self._as_printed = library, as_printed
        self._forms: dict[str, Form] = {}
        self._methods: dict[str, dict[str, dict[str, Any]]] = {}

    def form(self, id: str) -> Form:
        """Find an equation, as :func:`find_equation` does."""
        if id not in self._forms:
            self._forms[id] = self._read(find_equation(self._library, id))
        return self._forms[id]

    def sources(self, argument: Argument) -> list[Form]:
        """Return the equations that an argument can be derived from."""
        ids = dict.fromkeys(origin["equation"] for origin in argument.derivations)
        return [self.form(id) for id in ids]

    def reachable(self, form: Form) -> Iterator[Argument]:
        """Yield an equation's arguments, and all that can stand in for them."""
        yield from form.arguments
        for argument in form.arguments:
            for source in self.sources(argument):
                yield from self.reachable(source)

    def _read(self, equation: Equation) -> Form:
        entry = equation.to_dict()
        printed = self._as_printed and entry["erratum"] is not None
        shown = entry["erratum"] if printed else entry
        method = equation.id.rpartition("/")[0]
        return Form(
            id=entry["id"],
            title=entry["title"],
            name=entry["name"],
            result=entry["result"],
            formula=shown["formula"],
            template=shown["template"],
            arguments=tuple(self._argument(method, a) for a in shown["arguments"]),
            function=equation.as_printed if printed else equation.function,
            erratum=entry["erratum"],
            as_printed=printed,
        )

    def _argument(self, method: str, data: Mapping[str, Any]) -> Argument:
        # An equation gives one number, so it cannot stand in for a series.
        origins = [] if data["series"] else list(_leaves(data["origin"]))
        derivations = [origin for origin in origins if origin["type"] == "derived"]
        if origins and not derivations:
            derivations = self._from_the_bench(method, data["name"], origins[0])
        copied = {
            key: data[key] for key in Argument.__dataclass_fields__ if key in data
        }
        return Argument(**copied, derivations=tuple(derivations))

    def _from_the_bench(
        self, method: str, name: str, origin: Mapping[str, Any]
    ) -> list[Mapping[str, Any]]:
        """Find how a lab gets a value that it reports, as moisture from two weights."""
        if method not in self._methods:
            entries = (
                e.to_dict()
                for e in self._library.equations()
                if e.id.startswith(f"{method}/")
            )
            self._methods[method] = {entry["name"]: entry for entry in entries}
        entry = self._methods[method].get(name)
        if not entry or origin["type"] != "reported":
            return []
        raw = all(a["origin"]["type"] == "input" for a in entry["arguments"])
        return [{"equation": entry["id"], "via": origin["via"]}] if raw else []


def find_equation(library: Library, id: str) -> Equation:
    """Find by an id that ends in a number or a function's name, in any letter case.

    Its start may be left out where the rest is unique, as in ``icp-aes/7``.
    """
    with suppress(KeyError):
        return library.equation(id)
    wanted = _fold(id)
    entries = [(equation, _spellings(equation)) for equation in library.equations()]
    whole = [equation for equation, names in entries if wanted in names]
    found = whole or [
        equation
        for equation, names in entries
        if any(name.endswith(f"/{wanted}") for name in names)
    ]
    if len(found) == 1:
        return found[0]
    if found:
        raise CalcError(f"{id!r} could be {len(found)} equations:{_listed(found)}")
    ranked = sorted(entries, key=lambda entry: -_likeness(wanted, entry[1]))
    near = [
        equation
        for equation, names in ranked[:_SUGGESTIONS]
        if _likeness(wanted, names) >= _LEAST_LIKENESS
    ]
    # A section such as OLM04.3/pesticides/XIII holds several equations.
    cited = search(library, [id]) if "/" in id else []
    near = [library.equation(entry["id"]) for entry in cited] or near
    hint = f" Did you mean one of these?{_listed(near)}\n" if near else " "
    raise CalcError(
        f"there is no equation {id!r}.{hint}`clpcalc list WORDS` finds one."
    )


def search(library: Library, words: list[str]) -> list[dict[str, Any]]:
    """Return the metadata of the equations whose naming has every word."""
    wanted = [part for word in words for part in _plain(word).split()]
    found = []
    for equation in library.equations():
        entry = equation.to_dict()
        marks = "erratum errata" if entry["erratum"] else ""
        about = (entry["id"], entry["name"], entry["title"], entry["citation"], marks)
        text = _plain(" ".join(about))
        if all(_holds(text, word) for word in wanted):
            found.append(entry)
    return found


def _holds(text: str, word: str) -> bool:
    # "ms" should find ICP-MS and not "systems", and "7" not equation 17.
    end = r"(?![\d.])" if word[-1].isdigit() and word[0].isdigit() else ""
    return re.search(rf"(?<![\w.]){re.escape(word)}{end}", text) is not None


def _plain(text: str) -> str:
    return re.sub(r"[-_/(),]", " ", text.casefold()).replace("%", " percent ")


def _leaves(origin: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    if origin["type"] != "choice":
        yield origin
    for case in origin.get("cases", ()):
        yield from _leaves(case["origin"])


def _fold(id: str) -> str:
    return re.sub(r"[\s_-]+", "-", id.strip().strip("/").casefold())


def _spellings(equation: Equation) -> set[str]:
    entry = equation.to_dict()
    endings = (entry["name"], entry["number"] or entry["name"])
    method = equation.id.rpartition("/")[0]
    return {_fold(equation.id), *(_fold(f"{method}/{ending}") for ending in endings)}


def _likeness(wanted: str, names: set[str]) -> float:
    """Compare with as many parts of each id, from its end, as were given."""
    parts = wanted.count("/") + 1
    endings = ("/".join(name.split("/")[-parts:]) for name in names)
    return max(SequenceMatcher(None, wanted[:200], end).ratio() for end in endings)


def _listed(equations: list[Equation]) -> str:
    width = max(len(equation.id) for equation in equations)
    return "".join(f"\n  {e.id:{width}}  {e.title}" for e in equations)
