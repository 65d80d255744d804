"""What emitters share: templates, copied source, the mark and Python formatting."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

import jinja2

from clpgen import output, units
from clpgen.diagnostics import UserError
from clpgen.printers import python

_HERE = Path(__file__).parent
_COMMENTS = {".py": "#", ".typed": "#", ".tex": "%", ".sty": "%"}


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_HERE / "templates"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(prose=python.prose, literal=repr, unit=units.display)
    return environment


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(context)


def copy(folder: str, target: str) -> Iterator[tuple[str, str]]:
    """The Python files of one of clpgen's own folders, at their place in the output."""
    for file in sorted((_HERE / folder).rglob("*.py")):
        relative = file.relative_to(_HERE / folder).as_posix()
        yield f"{target}/{relative}", file.read_text(encoding="utf-8")


def as_json(data: Mapping[str, Any]) -> str:
    return json.dumps(data, indent=1, ensure_ascii=False, allow_nan=False) + "\n"


def marked(path: str, text: str) -> str:
    """The text with the mark by which the build knows its own files."""
    suffix = PurePosixPath(path).suffix
    if suffix == ".json":
        return f'{{\n "$comment": {json.dumps(output.mark(path))},{text[1:]}'
    return f"{_COMMENTS[suffix]} {output.mark(path)}\n{text}"


def format_python(files: Mapping[str, str]) -> dict[str, str]:
    """The same files, the Python among them formatted by one run of ruff."""
    sources = [path for path in files if path.endswith(".py")]
    with tempfile.TemporaryDirectory() as scratch:
        copies = {path: Path(scratch, f"{n}.py") for n, path in enumerate(sources)}
        for path, file in copies.items():
            file.write_bytes(files[path].encode())
        options = ["--isolated", "--no-cache", "--no-respect-gitignore", "--quiet"]
        ruff = subprocess.run(
            [sys.executable, "-m", "ruff", "format", *options, "."],
            cwd=scratch,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        if ruff.returncode:
            raise UserError(f"ruff could not format the output:\n{ruff.stderr}")
        formatted = {path: file.read_bytes().decode() for path, file in copies.items()}
    return {**files, **formatted}
