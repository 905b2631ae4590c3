"""Everything that the bridge raises."""


class BridgeError(Exception):
    """The base of the bridge's errors. Raised as such when TVLA fails on valid input."""


class MissingError(BridgeError):
    """TVLA or Java is absent or damaged. The message says what was searched and how to fix it."""


class InstallError(BridgeError):
    """The files to install are absent or wrong, or the terms were not accepted."""


class FormatError(BridgeError):
    """A TVS text is malformed."""


class SizeLimitError(BridgeError):
    """An analysis made more structures than it was allowed."""


class TimeLimitError(BridgeError):
    """An analysis reached its time limit."""
