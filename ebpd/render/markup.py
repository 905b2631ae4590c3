"""What pictures and pages share: the colour of each temporal symbol, and names made safe."""

import html
import re

from ebpd.model.atoms import END, END_NOT, INIT, STATIC

# Told apart with colour blindness too; the symbol's word always stands beside its colour.
NOW = "now"  # in place of `init`, for a state in the middle of a plan
COLOURS = {STATIC: "#474f5a", INIT: "#0a62b5", NOW: "#0a62b5", END: "#bf4400", END_NOT: "#bf4400"}
MEANINGS = {STATIC: "always", INIT: "at the start", END: "in the goal"}

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: object) -> str:
    """One line that XML and UTF-8 can hold. Any other character becomes U+FFFD."""
    return _UNPRINTABLE.sub("\ufffd", str(text))


def escape(text: object) -> str:
    return html.escape(printable(text))
