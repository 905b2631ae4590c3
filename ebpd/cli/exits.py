"""Exit codes."""

from ebpd.errors import EbpdError, InternalError, MissingComponentError, TimeLimitError

NO, BAD_INPUT, MISSING, INTERNAL, TIME_LIMIT = 1, 2, 3, 4, 5
INTERRUPTED, BROKEN_PIPE = 130, 141  # what a shell reports for SIGINT and SIGPIPE

_CODES = {MissingComponentError: MISSING, InternalError: INTERNAL, TimeLimitError: TIME_LIMIT}


def code_for(error: EbpdError) -> int:
    return next((code for kind, code in _CODES.items() if isinstance(error, kind)), BAD_INPUT)
