"""The one release of TVLA that is installed, and its terms."""

import hashlib
import json
from functools import cache
from pathlib import Path
from typing import NamedTuple


class File(NamedTuple):
    name: str  # relative to TVLA's folder
    sha256: str
    size: int

    def matches(self, content: bytes) -> bool:
        return hashlib.sha256(content).hexdigest() == self.sha256


class Release(NamedTuple):
    version: str
    commit: str
    url: str
    files: tuple[File, ...]


def _read(name: str) -> str:
    """A data file: inside the package in a wheel, under third_party/ in a checkout."""
    package = Path(__file__).parent
    packaged = package / "_data"
    folder = packaged if packaged.is_dir() else package.parent / "third_party" / "tvla"
    return (folder / name).read_text("utf-8")


@cache
def release() -> Release:
    data = json.loads(_read("pinned.json"))
    files = tuple(File(name, f["sha256"], f["bytes"]) for name, f in data["files"].items())
    return Release(data["version"], data["commit"], data["url"], files)


def terms() -> str:
    return _read("TERMS.txt")
