"""The generated parser works only with the ANTLR runtime of its own release.

Other packages, such as Hydra, pin an older one, so it is often replaced by accident.
"""

import re

from ebpd.errors import MissingComponentError

NEEDED = "4.13.2"
_REMEDY = f"run: pip install antlr4-python3-runtime=={NEEDED}, or use an environment of its own"


def check_runtime() -> None:
    """As in ANTLR's own test, the third number of a version may differ."""
    try:
        import antlr4
    except ImportError as error:
        message = f"the ANTLR runtime {NEEDED} is needed, and cannot be loaded ({error}); {_REMEDY}"
        raise MissingComponentError(message) from None
    found = _version(antlr4)
    if found.split(".")[:2] != NEEDED.split(".")[:2]:
        raise MissingComponentError(
            f"the ANTLR runtime {NEEDED} is needed, and {antlr4.__file__} is {found}; {_REMEDY}"
        )


def _version(package: object) -> str:
    """The runtime states its version only inside a method, and metadata may be another copy's."""
    try:
        constants = package.Parser.checkVersion.__code__.co_consts  # type: ignore[attr-defined]
    except AttributeError:
        constants = ()
    stated = (each for each in constants if re.fullmatch(r"\d+\.[\d.]+", str(each)))
    return next(stated, "of an unknown version")
