"""The domains in tests/domains, each with a demonstration and a generator of problems.

A generator is the folder's make.py. `problem(size, seed)` is PDDL text with about `size` goals,
and `plan(size, seed)` the lines of a sensible plan for it, which need not be the shortest.
"""

from functools import cache
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

FOLDER = Path(__file__).parent / "domains"
NAMES = sorted(path.parent.name for path in FOLDER.glob("*/make.py"))


@cache
def generator(name: str) -> ModuleType:
    spec = spec_from_file_location(f"make_{name}", FOLDER / name / "make.py")
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
