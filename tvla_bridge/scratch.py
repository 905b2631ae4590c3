"""A temporary folder for the files that pass between Python and TVLA."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from tvla_bridge.errors import BridgeError
from tvla_bridge.tether import temporary_folder

STEM = "input"


@contextmanager
def scratch(**texts: str) -> Iterator[Path]:
    """A folder that holds each text as `STEM.extension`, removed on the way out."""
    with ExitStack() as stack:
        try:
            folder = stack.enter_context(temporary_folder("tvla-"))
            for extension, text in texts.items():
                (folder / f"{STEM}.{extension}").write_text(text, "ascii")
        except OSError as error:
            raise BridgeError(
                f"cannot write TVLA's input in the temporary folder: {error.strerror or error}; "
                "set TMPDIR to a folder with room"
            ) from error
        yield folder
