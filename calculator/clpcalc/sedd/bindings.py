"""A library's equations and their bindings, compiled once from ``to_dict()``."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from clpcalc.library import Equation
from clpcalc.sedd.conditions import Condition, compile_condition

Data = Mapping[str, Any]


@dataclass(frozen=True, eq=False, slots=True)
class Origin:
    """Where an argument comes from. Its ``type`` says which other fields count."""

    type: str
    text: str = ""
    kind: str = ""
    element: str = ""
    stored_unit: str | None = None
    equation: str = ""
    via: tuple[Data, ...] = ()
    where: Condition | None = None
    value: float = 0.0
    assumption: str | None = None
    nondetect: float | None = None
    cases: tuple[tuple[Condition | None, Origin], ...] = ()

    def leaves(self) -> Iterator[Origin]:
        """Yield every origin that this one can come down to."""
        if self.type != "choice":
            yield self
        for _, origin in self.cases:
            yield from origin.leaves()


@dataclass(frozen=True, eq=False, slots=True)
class Argument:
    name: str
    symbol: str
    unit: str
    origin: Origin
    series: str | None = None
    default: float | None = None
    nondetect: float | None = None


@dataclass(frozen=True, eq=False, slots=True)
class Rule:
    """One equation, with all that is needed to work it at a node."""

    id: str
    title: str
    formula: str
    template: str
    function: Callable[..., Any]
    arguments: tuple[Argument, ...]
    unit: str
    reported: Origin | None = None
    when: Condition | None = None
    average_peaks: bool = False
    printed: Rule | None = None
    """The faulty form that the source prints, where there is an erratum."""
    assumption: str | None = None
    """Why the corrected form is an assumption, if it is one."""

    @property
    def recalculable(self) -> bool:
        """False for what EPA marks as not calculated from the deliverable."""
        return all(argument.origin.type != "input" for argument in self.arguments)


def compile_rule(equation: Equation) -> Rule:
    """Turn an equation's plain data into a rule."""
    data = equation.to_dict()
    result, erratum = data["result"], data["erratum"]

    def form(source: Data, function: Callable[..., Any], **more: Any) -> Rule:
        arguments = tuple(map(_argument, source["arguments"]))
        return Rule(
            data["id"],
            data["title"],
            source["formula"],
            source["template"],
            function,
            arguments,
            result["unit"],
            **more,
        )

    return form(
        data,
        equation.function,
        reported=result["reported"] and _origin(result["reported"]),
        when=compile_condition(result["when"]),
        average_peaks=result["average_peaks"],
        printed=erratum and form(erratum, equation.as_printed),
        assumption=erratum["reason"] if erratum and erratum["assumption"] else None,
    )


def _argument(data: Data) -> Argument:
    origin, default = _origin(data["origin"]), data["default"]
    default = default if isinstance(default, int | float) else None
    if origin.type == "input" and default is not None:
        origin = Origin("constant", value=default)
    return Argument(
        data["name"],
        data["symbol"],
        data["unit"],
        origin,
        data["series"],
        default,
        data["nondetect"],
    )


def _origin(data: Data) -> Origin:
    kind, _, element = data.get("element", "").rpartition("/")
    links = data.get("via", ())
    moves = tuple(link for link in links if link["link"] != "nondetect_as_zero")
    return Origin(
        data["type"],
        data.get("text", ""),
        kind,
        element,
        data.get("stored_unit"),
        data.get("equation", ""),
        moves,
        compile_condition(data.get("where")),
        data.get("value", 0.0),
        data.get("assumption"),
        0.0 if len(moves) < len(links) else None,
        tuple(
            (compile_condition(case["when"]), _origin(case["origin"]))
            for case in data.get("cases", ())
        ),
    )
