"""Turns a checked catalog into files.

An emitter is a module of this package with a function `emit(catalog, package)` that
yields each file's relative path and text. Adding one changes nothing else.
"""

import importlib
import pkgutil

from clpgen import rendering
from clpgen.language.documents import Catalog


def files(catalog: Catalog, package: str) -> dict[str, str]:
    """Every generated file by its relative path, marked as ours and formatted."""
    emitted: dict[str, str] = {}
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        emitted.update(importlib.import_module(module.name).emit(catalog, package))
    marked = {path: rendering.marked(path, emitted[path]) for path in sorted(emitted)}
    return rendering.format_python(marked)
