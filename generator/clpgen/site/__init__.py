"""The website: the generated reference and the hand-written manual, built by Sphinx."""

import importlib.util
from dataclasses import dataclass

from clpgen.diagnostics import UserError
from clpgen.language.documents import Catalog

_EXTRA = ("sphinx", "furo", "myst_parser")


@dataclass(frozen=True)
class Site:
    files: dict[str, bytes]
    warnings: list[str]


def build(catalog: Catalog, package: str, pdf: str | None = None) -> Site:
    """Every file of the site by its path. `pdf` names a manual that lies beside it."""
    if missing := [name for name in _EXTRA if not importlib.util.find_spec(name)]:
        raise UserError(
            f"the website needs {', '.join(missing)}. Install the `docs` extra: "
            'pip install ".[docs]" in the checkout, or '
            "pip install sphinx furo myst-parser"
        )
    from clpgen.site import data, forms, manual, project, reference

    manual_files = manual.files()
    pages = reference.pages(catalog, package, manual.page_names(manual_files), pdf)
    files, warnings = project.build(pages, manual_files, package)
    beside = dict([*forms.emit(catalog), *data.emit(catalog, package)])
    return Site(
        files | {path: text.encode() for path, text in beside.items()}, warnings
    )
