"""Writing files: all or nothing, and never over an input."""

import itertools
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ebpd.errors import InputError, OutputError

_LONGEST_NAME = 100


def file_name(text: str) -> str:
    """A name from a user's file, made fit to be one component of a path on any system."""
    safe = "".join(c if c.isalnum() or c in "-_.()" else "_" for c in text).lstrip(".-")
    return safe.encode()[:_LONGEST_NAME].decode(errors="ignore") or "_"


def _identity(path: Path | str) -> tuple[int, int] | None:
    try:
        status = Path(path).stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def refuse_inputs(paths: Iterable[Path], inputs: Iterable[Path | str]) -> None:
    """Raise an InputError if one of the paths is one of the inputs, under any name."""
    identities = set(map(_identity, inputs)) - {None}
    for path in paths:
        if _identity(path) in identities:
            raise InputError(f"{path}: this is an input; choose another place to write")


@contextmanager
def _staged(path: Path, content: bytes) -> Iterator[Path]:
    """A complete hidden file beside `path`, removed on the way out."""
    staging = path.with_name(f".{os.getpid()}-{os.urandom(4).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with staging.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        yield staging
    except OSError as error:
        raise OutputError(f"{path}: cannot write: {error.strerror or error}") from error
    finally:
        with suppress(OSError):
            staging.unlink()


def write(path: Path, content: str | bytes, inputs: Iterable[Path | str] = ()) -> None:
    """Create or replace a file. A link is followed; a device or a pipe is written in place."""
    refuse_inputs([path], inputs)
    data = content.encode() if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)
            return
        target = path.resolve() if path.is_symlink() else path
    except OSError as error:
        raise OutputError(f"{path}: cannot write: {error.strerror or error}") from error
    with _staged(target, data) as staging:
        staging.replace(target)


def add(path: Path, content: str) -> Path:
    """Store `content` as `path`, or as `name-2`, `name-3` ... where other content has the name.

    No file is replaced, even when another process adds to the folder at the same time.
    """
    data = content.encode()
    with _staged(path, data) as staging:
        for number in itertools.count(1):
            target = path if number == 1 else path.with_stem(f"{path.stem}-{number}")
            if _claim(staging, target) or (target.is_file() and target.read_bytes() == data):
                break
    return target


def _claim(staging: Path, target: Path) -> bool:
    try:
        os.link(staging, target)
    except FileExistsError:
        return False
    except OSError:  # a file system with no hard links: reserve the name, then fill it
        try:
            target.touch(exist_ok=False)
        except FileExistsError:
            return False
        staging.replace(target)
    return True
