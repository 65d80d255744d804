"""Puts generated files on disk: all of them or none, and only over our own.

Each file carries a mark that names its own path. A file without its mark, such as a
user's copy of one of ours, is never overwritten or deleted.
"""

import contextlib
import os
import signal
import tempfile
import threading
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from clpgen.diagnostics import UserError

_MARK_WITHIN_BYTES = 1024


def mark(path: str) -> str:
    """The words that a generated file at this relative path must open with."""
    return f"clpgen wrote {path}; do not edit."


@dataclass(frozen=True)
class Plan:
    """What has to change below `out` for it to hold exactly our files."""

    out: Path
    write: Mapping[str, bytes]
    delete: tuple[str, ...]

    @property
    def paths(self) -> list[str]:
        return sorted([*self.write, *self.delete])


def plan(out: Path, files: Mapping[str, str]) -> Plan:
    contents = {path: text.encode() for path, text in files.items()}
    write = {
        path: content
        for path, content in contents.items()
        if not ((out / path).is_file() and (out / path).read_bytes() == content)
    }
    present = (
        file.relative_to(out).as_posix()
        for folder in {path.partition("/")[0] for path in files}
        for file in (out / folder).rglob("*")
    )
    stale = (path for path in present if path not in files and _is_ours(out, path))
    return Plan(out, write, tuple(sorted(stale)))


def apply(changes: Plan) -> None:
    _refuse_foreign_files(changes)
    move_into_place(changes)


def move_into_place(changes: Plan) -> None:
    """Write everything aside first, then move it into place; undo that on failure."""
    out = changes.out
    if not changes.paths:
        return
    out.mkdir(parents=True, exist_ok=True)
    with (
        _signals_deferred(),
        tempfile.TemporaryDirectory(".tmp", ".clpgen", out) as tmp,
    ):
        aside = Path(tmp)
        moves = []
        for number, path in enumerate(changes.paths):
            if (out / path).exists():
                moves.append((out / path, aside / f"old{number}"))
            if path in changes.write:
                (aside / f"new{number}").write_bytes(changes.write[path])
                moves.append((aside / f"new{number}", out / path))
        _move_all(moves)
        for path in changes.delete:
            _prune((out / path).parent, out)


def _is_ours(out: Path, path: str) -> bool:
    file = out / path
    if file.is_symlink() or not file.is_file():
        return False
    with file.open("rb") as stream:
        return mark(path).encode() in stream.read(_MARK_WITHIN_BYTES)


def _refuse_foreign_files(changes: Plan) -> None:
    foreign = [
        str(changes.out / path)
        for path in changes.write
        if os.path.lexists(changes.out / path) and not _is_ours(changes.out, path)
    ]
    if foreign:
        listed = "".join(f"\n  {path}" for path in foreign)
        raise UserError(
            f"the build would overwrite files that it did not write:{listed}\n"
            "Nothing was changed. Move them, or choose another folder with --out."
        )


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise


def _prune(folder: Path, out: Path) -> None:
    """Remove a folder left empty, which Python would still import as a package."""
    if not folder.is_dir() or folder == out:
        return
    if all(entry.name == "__pycache__" for entry in folder.iterdir()):
        for cached in folder.glob("__pycache__/*.pyc"):
            cached.unlink()
        with contextlib.suppress(OSError):
            for empty in (*folder.iterdir(), folder):
                empty.rmdir()
        _prune(folder.parent, out)


@contextlib.contextmanager
def _signals_deferred() -> Iterator[None]:
    """Hold back Ctrl-C and `kill` for the moment that files are being moved."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    received: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: received.append(number))
        for name in ("SIGINT", "SIGTERM", "SIGHUP")
        if (number := getattr(signal, name, None))
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in received:
            signal.raise_signal(number)
