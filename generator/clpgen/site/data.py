"""The catalog for other programs: catalog.json and its JSON Schema."""

from collections.abc import Iterator
from importlib import resources

from clpgen import describe, rendering, units
from clpgen.criteria import presentation
from clpgen.language.documents import Catalog

FORMAT_VERSION = 1
SCHEMA = "catalog.schema.json"


def emit(catalog: Catalog, package: str) -> Iterator[tuple[str, str]]:
    data = {
        "$schema": SCHEMA,
        "format_version": FORMAT_VERSION,
        "package": package,
        "documents": [describe.document(each) for each in catalog.documents],
        "equations": [describe.equation(each) for each in catalog.equations],
        **presentation.data(catalog),
        "units": {
            name: {"factor": str(factor), "dimension": dimension}
            for name, (factor, dimension) in units.factors().items()
        },
    }
    yield "catalog.json", rendering.as_json(data)
    schema = resources.files("clpgen") / "templates" / "site" / SCHEMA
    yield SCHEMA, schema.read_text(encoding="utf-8")
