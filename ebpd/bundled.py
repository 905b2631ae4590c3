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


def resolved(home: Path | None, folder: str, path: Path) -> Path:
    """With a bundled domain, a name that is no file may be that of a bundled one, as `p01` is."""
    if home is None or home.parent != data_folder("domains") or os.path.lexists(path):
        return path
    shipped = home / folder / f"{path}.ebpd"
    return shipped if len(path.parts) == 1 and os.path.lexists(shipped) else path
