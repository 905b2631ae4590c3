"""How a problem or a schema shows itself, which the layers above the model know.

`ebpd/__init__.py` fills the table, so that the model imports neither printers nor drawings.
"""

from collections.abc import Callable
from typing import Any

TEXT, PICTURE = "text", "picture"
VIEWS: dict[str, Callable[[Any], Any]] = {}
