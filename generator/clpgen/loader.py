"""Runs a catalog's files and collects what they declare."""

import importlib
import importlib.machinery
import importlib.util
import itertools
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import TypeVar

from clpgen.diagnostics import DeclarationError, Diagnostic, Location, UserError
from clpgen.language.documents import Catalog, Document
from clpgen.language.variables import Variable

T = TypeVar("T")

_load_numbers = itertools.count()


def packaged_catalog() -> Path:
    """The catalog that ships with clpgen, in a wheel or in the checkout."""
    package = Path(__file__).resolve().parent
    in_wheel = package / "equations"
    return in_wheel if in_wheel.is_dir() else package.parents[1] / "equations"


def default_catalog() -> Path:
    """./equations if there is one, else the packaged catalog."""
    local = Path("equations")
    return local if local.is_dir() else packaged_catalog()


def load(path: Path) -> tuple[Catalog, list[Diagnostic]]:
    """Load a folder of Python files, or one file; also say which files failed."""
    path = path.resolve()
    root = path if path.is_dir() else path.parent
    files = _source_files(path)
    modules, failures = [], []
    with _as_package(root) as package:
        for file in files:
            try:
                modules.append(_run(file, root, package))
            except (Exception, SystemExit) as error:
                failures.append(_diagnose(error, file, root, package))
    documents = sorted(_declared(modules, Document), key=lambda document: document.id)
    if not documents and not failures:
        raise UserError(
            f"{path} declares no document: a catalog is a folder of Python files, "
            "one of which has a line such as `document = Document(...)`"
        )
    return Catalog(documents, _declared(modules, Variable)), failures


def _source_files(path: Path) -> list[Path]:
    if not path.exists():
        raise UserError(f"there is no catalog at {path}: give the path of its folder")
    if not path.is_dir():
        if path.suffix != ".py":
            raise UserError(f"{path} is not a catalog: give a folder or a Python file")
        return [path]
    # Every file is run, so a project's root given by mistake must not get that far.
    for marker in ("pyproject.toml", "setup.py", "pyvenv.cfg"):
        if (path / marker).exists():
            raise UserError(
                f"{path} holds {marker}, so it is not a catalog: "
                "give the folder of declarations, such as equations"
            )
    return [
        file
        for file in sorted(path.rglob("*.py"))
        if not any(part.startswith(".") for part in file.relative_to(path).parts)
    ]


@contextmanager
def _as_package(root: Path) -> Iterator[str]:
    """Make a folder importable, so that its files can import one another.

    The name is new each time, so two catalogs never mix. No bytecode is written:
    Python would take it as current after `uL` became `mL` within the same second.
    """
    name = f"_catalog_{next(_load_numbers)}"
    init = root / "__init__.py"
    spec = importlib.machinery.ModuleSpec(name, None, origin=str(init), is_package=True)
    spec.submodule_search_locations = [str(root)]
    sys.modules[name] = importlib.util.module_from_spec(spec)
    importlib.invalidate_caches()
    wrote_bytecode, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        yield name
    finally:
        sys.dont_write_bytecode = wrote_bytecode
        for loaded in [key for key in sys.modules if key.split(".")[0] == name]:
            del sys.modules[loaded]


def _run(file: Path, root: Path, package: str) -> ModuleType:
    parts = file.relative_to(root).with_suffix("").parts
    if any("." in part for part in parts):
        raise DeclarationError(
            "Python cannot import a file or folder with a dot in its name",
            "write an underscore for the dot, as in ism02_4",
        )
    if parts == ("__init__",):
        module = sys.modules[package]
        importlib.machinery.SourceFileLoader(package, str(file)).exec_module(module)
        return module
    return importlib.import_module(
        ".".join([package, *parts]).removesuffix(".__init__")
    )


def _declared(modules: list[ModuleType], kind: type[T]) -> list[T]:
    values = (value for module in modules for value in vars(module).values())
    return list(dict.fromkeys(value for value in values if isinstance(value, kind)))


def _diagnose(error: BaseException, file: Path, root: Path, package: str) -> Diagnostic:
    """Blame the innermost line of the catalog, not the line of ours that raised."""
    location = Location(str(file), 1)
    for frame in traceback.extract_tb(error.__traceback__):
        if Path(frame.filename).is_relative_to(root):
            location = Location(frame.filename, frame.lineno or 1)
    if isinstance(error, DeclarationError):
        return Diagnostic(location, "declaration", str(error), error.remedy)
    message = str(error)
    if isinstance(error, SyntaxError):
        location = Location(error.filename or str(file), error.lineno or 1)
        message = error.msg
    summary = f"{type(error).__name__}: {message}".replace(package, root.name)
    remedy = "mend the Python on this line; the rest of the file was not read"
    if isinstance(error, ModuleNotFoundError):
        remedy = "import the catalog's own files relatively: from .variables import W"
    return Diagnostic(location, "python", summary, remedy)
