"""Installing TVLA's prebuilt files in the user's data folder: verified, and all or nothing."""

import os
import tempfile
from http.client import HTTPException
from pathlib import Path
from urllib.request import urlopen

from tvla_bridge.errors import InstallError
from tvla_bridge.locate import user_folder
from tvla_bridge.pinned import File, release

_SILENCE_SECONDS = 30


def install(source: str | Path | None = None, *, terms_accepted: bool) -> Path:
    """Install from a folder or a URL laid out as TVLA's repository is, and return the folder.

    The default source is the pinned upstream commit. A failure leaves any earlier install as is.
    """
    if not terms_accepted:
        raise InstallError("TVLA's terms were not accepted, so nothing was installed")
    place = str(release().url if source is None else source)
    contents = {file.name: _verified(place, file) for file in release().files}
    target = user_folder()
    try:
        _replace(target, contents)
    except OSError as error:
        raise InstallError(f"{target}: cannot write: {error.strerror or error}") from error
    return target


def _verified(source: str, file: File) -> bytes:
    remote = source.lower().startswith(("http://", "https://"))
    place = f"{source.rstrip('/')}/{file.name}" if remote else str(Path(source, file.name))
    try:
        with urlopen(place, timeout=_SILENCE_SECONDS) if remote else Path(place).open("rb") as data:
            content: bytes = data.read(file.size + 1)
    except (OSError, HTTPException, ValueError) as error:
        cause = getattr(error, "reason", None) or getattr(error, "strerror", None) or error
        raise InstallError(
            f"{place}: cannot {'download' if remote else 'read'}: {cause}; the source must be a "
            f"folder or an http(s) URL with the files of TVLA's commit {release().commit}"
        ) from error
    if not file.matches(content):
        raise InstallError(
            f"{place}: the checksum is not that of TVLA's commit {release().commit}, so nothing "
            "was installed; to use another build, set TVLA_HOME to its folder"
        )
    return content


def _replace(target: Path, contents: dict[str, bytes]) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".install-") as staging:
        new, old = Path(staging, "new"), Path(staging, "old")
        for name, content in contents.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content)
        try:
            if os.path.lexists(target):
                target.rename(old)
            new.rename(target)
        finally:
            if os.path.lexists(old) and not os.path.lexists(target):
                old.rename(target)
