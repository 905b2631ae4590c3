"""The files that ship with the package: bundled domains and TVP fragments."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parent


def data_folder(name: str) -> Path:
    """`domains` or `tvp`: inside the package in a wheel, beside it in a checkout."""
    packaged = _PACKAGE / "_data" / name
    return packaged if packaged.is_dir() else _PACKAGE.parent / name


def names() -> list[str]:
    return sorted(path.parent.name for path in data_folder("domains").glob("*/domain.ebpd"))


def domain_folder(name: str) -> Path | None:
    return data_folder("domains") / name if name in names() else None


def is_bundled(home: Path | None) -> bool:
    """Whether the folder is that of a bundled domain."""
    return home is not None and home.parent == data_folder("domains")


def resolved(home: Path | None, path: Path, *folders: str) -> Path:
    """With a bundled domain, a name that is no file may be that of a bundled one, as `p01` is."""
    if not (home and is_bundled(home)) or os.path.lexists(path) or len(path.parts) != 1:
        return path
    return next(filter(os.path.lexists, (home / each / f"{path}.ebpd" for each in folders)), path)
