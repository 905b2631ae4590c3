"""Runs Graphviz, which lays a DOT drawing out as a picture."""

import shutil
import subprocess

from ebpd.errors import InternalError, MissingComponentError, TimeLimitError
from tvla_bridge import tether

TIME_LIMIT = 60  # seconds; a scope of a few dozen nodes takes a fraction of one

_ADVICE = (
    "install it with 'apt install graphviz', 'brew install graphviz' or "
    "'winget install graphviz', or from https://graphviz.org/download/"
)


def render(dot: str, format: str) -> bytes:
    """The picture, as `svg` or `png`."""
    program = shutil.which("dot")
    if program is None:
        raise MissingComponentError(f"pictures need Graphviz, and no 'dot' is on PATH; {_ADVICE}")
    command = [program, f"-T{format}", *(["-Gdpi=120"] if format == "png" else [])]
    try:
        done = tether.run(command, TIME_LIMIT, input=dot.encode())
    except OSError as error:
        message = f"Graphviz's {program} cannot be run: {error.strerror}; {_ADVICE}"
        raise MissingComponentError(message) from error
    except subprocess.TimeoutExpired as error:
        raise TimeLimitError(f"Graphviz did not lay the drawing out in {TIME_LIMIT} s") from error
    if done.returncode or not done.stdout:
        said = done.stderr.decode(errors="replace").strip()[:500] or "no message"
        raise InternalError(f"Graphviz failed with status {done.returncode}: {said}")
    return done.stdout
