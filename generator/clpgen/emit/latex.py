"""The equation manual's LaTeX: a chapter for each document, the errata and an index."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

from clpgen.language.documents import Catalog
from clpgen.printers import latex, text
from clpgen.reference import elements, examples, wording

MAIN_FILE = "latex/manual.tex"

_LONGEST_UNBROKEN = 9
_LONGEST_REAL_WORD = 27


def emit(catalog: Catalog, package: str) -> Iterator[tuple[str, str]]:
    context = {
        "catalog": catalog,
        "package": package,
        "errata": [equation for equation in catalog.equations if equation.erratum],
        "nodes": elements.by_node(catalog),
    }
    for name in ("manual.tex", "clpmanual.sty", "errata.tex", "elements.tex"):
        yield f"latex/{name}", _render(name, **context)
    for document in catalog.documents:
        chapter = _render("document.tex", document=document, **context)
        yield f"latex/documents/{document.module}.tex", chapter


def _render(template: str, **context: Any) -> str:
    return _environment().get_template(f"{template}.j2").render(context)


@cache
def _environment() -> jinja2.Environment:
    """Templates with delimiters that TeX does not use, and every value escaped."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("clpgen", "templates/latex"),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<!--",
        comment_end_string="-->",
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        autoescape=True,  # so that a macro's output is Markup, and is left alone
        finalize=lambda value: (
            value if isinstance(value, Markup) else _prose(str(value))
        ),
    )
    environment.globals.update(
        elements=elements, examples=examples, text=text, wording=wording
    )
    environment.filters.update(
        symbol=lambda plain: Markup(latex.symbol(plain)),
        formula=lambda term: Markup(latex.formula(term)),
        pieces=lambda term: [Markup(piece) for piece in latex.pieces(term)],
        key=_key,
    )
    return environment


@cache
def _prose(plain: str) -> Markup:
    """Escaped text, in which no word is too long for a column."""
    words = re.split(r"\s+", plain)
    return Markup(" ".join(r"\brk{}".join(map(latex.text, _parts(w))) for w in words))


def _parts(word: str) -> list[str]:
    if len(word) <= _LONGEST_UNBROKEN:
        return [word]
    parts = re.split(r"(?<=[/_])(?=.)|(?<=[a-z0-9]{2}\.)(?=[a-z])", word)
    return [piece for part in parts for piece in _cut(part)]


def _cut(part: str) -> list[str]:
    """Only what no dictionary or SEDD name is as long as is cut just anywhere."""
    return [part] if len(part) <= _LONGEST_REAL_WORD else re.findall(".{1,6}", part)


def _key(name: str) -> Markup:
    """A name as a label, in characters that mean nothing to TeX."""
    return Markup(
        re.sub(r"[^\w./-]", lambda m: f":{ord(m[0]):x}:", name, flags=re.ASCII)
    )
