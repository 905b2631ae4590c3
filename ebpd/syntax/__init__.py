"""Text to model and back. The grammars in `grammars/` define the syntax."""

from ebpd.syntax.reading.runtime import check_runtime

check_runtime()
