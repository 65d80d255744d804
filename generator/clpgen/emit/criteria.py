"""The data of the library's `limits` and `review`, and tests of each criterion."""

from collections.abc import Iterator

from clpgen import rendering
from clpgen.criteria import describe, trials
from clpgen.criteria.records import known_analytes, records
from clpgen.language.documents import Catalog


def emit(catalog: Catalog, package: str) -> Iterator[tuple[str, str]]:
    yield f"{package}/_data/criteria.json", rendering.as_json(describe.data(catalog))
    for method in catalog.methods:
        if records(method):
            source = rendering.render(
                "tests/criteria.py.j2",
                package=package,
                method=method,
                records=records(method),
                analytes=known_analytes(method.document.methods),
                trials=trials,
            )
            yield f"tests/test_criteria__{method.module.replace('.', '_')}.py", source
