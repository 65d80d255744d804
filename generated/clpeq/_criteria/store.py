# clpgen wrote clpeq/_criteria/store.py; do not edit.
"""The catalog's analytes and criteria, read when they are first needed."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from .._catalog import _read
from .names import name_key

Data = Mapping[str, Any]

MATRICES = ("water", "soil")
_OTHER_MATRICES = {"aqueous": "water", "sediment": "soil", "soilsediment": "soil"}
_LONGEST_NAME = 200  # difflib is quadratic


@dataclass(frozen=True)
class Analyte:
    """A compound. `cas` is None where we could not confirm its number."""

    name: str
    cas: str | None
    synonyms: tuple[str, ...]


@cache
def criteria() -> dict[str, Data]:
    return {entry["id"]: entry for entry in _read("criteria")["criteria"]}


@cache
def analytes() -> dict[str, Analyte]:
    """Each analyte under each of its spellings."""
    found = {}
    for data in _read("criteria")["analytes"]:
        analyte = Analyte(data["name"], data["cas"], tuple(data["synonyms"]))
        for spelling in filter(None, (analyte.name, analyte.cas, *analyte.synonyms)):
            found[spelling] = analyte
    return found


@cache
def _by_key() -> dict[str, Analyte]:
    return {name_key(spelling): analyte for spelling, analyte in analytes().items()}


def find_analyte(name: str) -> Analyte:
    if not isinstance(name, str):
        raise TypeError(f"an analyte's name or CAS number is text, not {name!r}")
    found = _find(name[:_LONGEST_NAME])
    if isinstance(found, str):
        raise KeyError(found)
    return found


@lru_cache(maxsize=4096)
def _find(name: str) -> Analyte | str:
    """The analyte, or a message: a table may repeat an unknown name many times."""
    if found := _by_key().get(name_key(name)):
        return found
    close = difflib.get_close_matches(name_key(name), _by_key())
    names = dict.fromkeys(_by_key()[key].name for key in close)
    hint = f"did you mean {' or '.join(names)}?" if names else "try its CAS number"
    return f"there is no analyte {name!r}; {hint}"


def find_matrix(name: str) -> str:
    key = name_key(name) if isinstance(name, str) else ""
    matrix = _OTHER_MATRICES.get(key, key)
    if matrix not in MATRICES:
        raise ValueError(f"the matrix cannot be {name!r}; write water or soil")
    return matrix


def find_criterion(id: str, *kinds: str) -> Data:
    """The criterion with this id, which must be of one of the kinds if any is given."""
    found = criteria().get(id)
    if found and (not kinds or found["kind"] in kinds):
        return found
    if found:
        raise KeyError(f"{id} is a {found['kind']}, not a {kinds[0]}")
    known = [
        k for k, entry in criteria().items() if not kinds or entry["kind"] in kinds
    ]
    what = kinds[0] if kinds else "criterion"
    raise KeyError(
        f"there is no {what} {id!r}; {suggest(id, known, 'ids() lists them')}"
    )


def suggest(name: object, known: Iterable[str], otherwise: str) -> str:
    spellings = {each.lower(): each for each in known}
    close = difflib.get_close_matches(str(name)[:_LONGEST_NAME].lower(), spellings)
    names = " or ".join(spellings[each] for each in close)
    return f"did you mean {names}?" if close else otherwise
