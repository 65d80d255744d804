"""Puts published files on disk: all of them or none, and only over our own.

Images, a PDF and a theme's scripts cannot carry the build's mark, so a manifest in the
folder records the digest of each file written. It has a part for the site and one for
each PDF, so that publishing one leaves the others alone.
"""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from clpgen import output
from clpgen.diagnostics import UserError

FILE = ".clpgen-docs.json"
_FORMAT_VERSION = 1


def publish(out: Path, part: str, files: Mapping[str, bytes]) -> None:
    """Make `files` the whole of this part, and remove what it no longer has."""
    parts = _read(out / FILE)
    ours = {
        path
        for path, digest in parts.get(part, {}).items()
        if _digest_on_disk(out, path) == digest
    }
    digests = {path: _digest(content) for path, content in sorted(files.items())}
    changed = [path for path in files if _digest_on_disk(out, path) != digests[path]]
    output.refuse_to_overwrite(out, [path for path in changed if path not in ours])
    record = {"format_version": _FORMAT_VERSION, "parts": parts | {part: digests}}
    write = {path: files[path] for path in changed}
    write[FILE] = json.dumps(record, indent=1).encode()
    output.move_into_place(output.Plan(out, write, tuple(sorted(ours - set(files)))))


def _read(file: Path) -> dict[str, dict[str, str]]:
    if not os.path.lexists(file):
        return {}
    try:
        record = json.loads(file.read_bytes())
        if record["format_version"] == _FORMAT_VERSION:
            return {part: dict(files) for part, files in record["parts"].items()}
    except (ValueError, LookupError, TypeError, AttributeError):
        pass
    raise UserError(
        f"{file} is damaged or comes from a newer clpgen, so it is not known which "
        "files there are ours. Nothing was changed. Choose another folder with --out."
    )


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _digest_on_disk(out: Path, path: str) -> str | None:
    file = out / path
    is_inside = file.is_relative_to(out) and ".." not in PurePosixPath(path).parts
    if not is_inside or file.is_symlink() or not file.is_file():
        return None
    return _digest(file.read_bytes())
