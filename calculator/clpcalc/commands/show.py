"""``clpcalc show``: all that the library knows of one equation."""

import json
from collections.abc import Iterator
from typing import Any

import click

from clpcalc.calculation.catalog import find_equation
from clpcalc.calculation.digits import shown, with_unit
from clpcalc.library import load_library, package_option
from clpcalc.terminal import wrapped

Entry = dict[str, Any]


@click.command()
@click.argument("id")
@click.option("--json", "as_json", is_flag=True, help="Print the metadata as JSON.")
@package_option
def command(id: str, as_json: bool, package: str) -> None:
    """Show an equation's formula, variables and example.

    \b
    clpcalc show ISM02.4/icp-aes/7
    clpcalc show ism02.4/icp-aes/soil_concentration
    """
    entry = find_equation(load_library(package), id).to_dict()
    click.echo(json.dumps(entry, indent=2) if as_json else "\n".join(_lines(entry)))


def _lines(entry: Entry) -> Iterator[str]:
    yield click.style(f"{entry['id']}  {entry['title']}", bold=True)
    yield wrapped(entry["citation"], 0)
    yield f"\n  {entry['result']['symbol']} = {entry['formula']}"
    sections = {
        "Result": _result(entry["result"]),
        "Arguments": (line for a in entry["arguments"] for line in _argument(a)),
        "Erratum (our finding, not an official correction)": _erratum(entry),
        "Notes": (wrapped(note, 2) for note in entry["notes"]),
        "Example": (line for e in entry["examples"] for line in _example(entry, e)),
    }
    for heading, section in sections.items():
        if lines := list(section):
            yield "\n" + click.style(heading, bold=True)
            yield from lines


def _variable(variable: Entry) -> str:
    series = "..." if variable.get("series") else ""
    name = click.style(f"{variable['name']} [{variable['unit']}]{series}", fg="cyan")
    return f"  {name}  {variable['symbol']}"


def _result(result: Entry) -> Iterator[str]:
    yield _variable(result)
    yield wrapped(result["description"], 6)
    if result["reported"]:
        peaks = ", as the mean over the peaks" if result["average_peaks"] else ""
        when = f", when {result['when']['text']}" if result["when"] else ""
        yield wrapped(f"reported in: {result['reported']['text']}{peaks}{when}", 6)


def _argument(argument: Entry) -> Iterator[str]:
    yield _variable(argument)
    facts = [argument["description"].rstrip("."), argument["valid"]["text"]]
    if not argument["required"]:
        facts.append(f"default {_typed(argument['default']) or 'none'}")
    if argument["nondetect"] is not None:
        facts.append(f"a non-detect counts as {shown(argument['nondetect'])}")
    yield wrapped("; ".join(facts), 6)
    if argument["origin"]["type"] != "input":
        yield wrapped(f"from: {argument['origin']['text']}", 6)


def _erratum(entry: Entry) -> Iterator[str]:
    if erratum := entry["erratum"]:
        yield f"  As printed: {entry['result']['symbol']} = {erratum['formula']}"
        yield wrapped(f"That gives {erratum['effect']}. {erratum['reason']}", 2)
        if erratum["assumption"]:
            yield "  The correction rests on an assumption."
        names = ", ".join(f"{a['name']} [{a['unit']}]" for a in erratum["arguments"])
        yield wrapped(f"With --as-printed it takes {names}.", 2)


def _example(entry: Entry, example: Entry) -> Iterator[str]:
    values = {name: _typed(value) for name, value in example["inputs"].items()}
    pairs = " ".join(f"{name}={value}" for name, value in values.items() if value)
    yield f"  clpcalc eval {entry['id']} {pairs}"
    printed = f"; the source prints {example['printed']}" if example["printed"] else ""
    answer = with_unit(shown(example["gives"]), entry["result"]["unit"])
    yield f"  gives {answer}{printed}"


def _typed(value: Any) -> str:
    is_series = isinstance(value, list | tuple)
    return ",".join(map(shown, value if is_series else [value]))
