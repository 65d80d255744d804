"""The library around the functions: its entry points, run-time helpers and metadata."""

from collections.abc import Iterator

from clpgen import describe, rendering, units
from clpgen.language.documents import Catalog


def emit(catalog: Catalog, package: str) -> Iterator[tuple[str, str]]:
    yield f"{package}/py.typed", ""
    yield f"{package}/__init__.py", rendering.render("library/package.py.j2")
    yield from rendering.copy("runtime", f"{package}/_runtime")
    yield from rendering.copy("library", package)
    for document in catalog.documents:
        source = rendering.render("library/document.py.j2", document=document)
        yield f"{package}/{document.module}/__init__.py", source
    for method in catalog.methods:
        equations = [describe.equation(equation) for equation in method.equations]
        data = rendering.as_json({"equations": equations})
        yield f"{package}/_data/{method.module}.json", data
    index = {
        "documents": [describe.document(document) for document in catalog.documents],
        "units": {
            name: [str(factor), dimension]
            for name, (factor, dimension) in units.factors().items()
        },
    }
    yield f"{package}/_data/index.json", rendering.as_json(index)
