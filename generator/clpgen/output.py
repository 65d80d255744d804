"""Puts generated files on disk: all of them or none, and only over our own.

Each file carries a mark that names its own path. A file without its mark, such as a
user's copy of one of ours, is never overwritten or deleted.
"""

import contextlib
import os
import signal
import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from clpgen.diagnostics import UserError

_MARK_WITHIN_BYTES = 1024
_MOST_LISTED = 10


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
    out = changes.out
    refuse_to_overwrite(out, [p for p in changes.write if not _is_ours(out, p)])
    move_into_place(changes)


def libraries(out: Path) -> list[str]:
    """The packages that earlier builds have left in `out`."""
    paths = (file.relative_to(out).as_posix() for file in out.glob("*/__init__.py"))
    return sorted(path.partition("/")[0] for path in paths if _is_ours(out, path))


def refuse_to_overwrite(out: Path, paths: Sequence[str]) -> None:
    """Stop if anything is at one of these paths, or a file where it needs a folder."""
    foreign = {out / path for path in paths if os.path.lexists(out / path)}
    folders = {out / folder for path in paths for folder in Path(path).parents}
    listed = sorted(map(str, foreign.union(filter(_is_no_folder, folders))))
    if len(listed) > _MOST_LISTED:
        listed[_MOST_LISTED:] = [f"and {len(listed) - _MOST_LISTED} more"]
    if listed:
        raise UserError(
            "this would overwrite files that clpgen did not write, or that were edited "
            "since:\n  " + "\n  ".join(listed) + "\n"
            "Nothing was changed. Move them, or choose another folder with --out."
        )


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


def _is_no_folder(path: Path) -> bool:
    return os.path.lexists(path) and not path.is_dir()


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
