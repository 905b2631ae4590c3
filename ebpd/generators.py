"""The problem generators of the bundled domains, and what they have in common.

A generator is the file `generate_*.py` in its domain's folder. It offers `VARIANTS` and
`generate(size, seed, variant)`, and names each problem in its `source`.
"""

from collections.abc import Sequence
from functools import cache
from importlib.util import module_from_spec, spec_from_file_location
from types import ModuleType

from ebpd import bundled
from ebpd.errors import InputError, MissingComponentError, listing
from ebpd.model.atoms import Atom
from ebpd.model.problem import Problem

LARGEST_SIZE = 1_000_000


@cache
def module(name: str) -> ModuleType:
    """The generator of a bundled domain."""
    folder = bundled.domain_folder(name)
    if folder is None:
        raise InputError(f"no generator for '{name}'; there is one for {listing(bundled.names())}")
    path = min(folder.glob("generate_*.py"), default=None)
    spec = spec_from_file_location(path.stem, path) if path else None
    if spec is None or spec.loader is None:
        raise MissingComponentError(f"{folder}: the generator is missing; reinstall ebpd-tvla")
    loaded = module_from_spec(spec)
    spec.loader.exec_module(loaded)
    return loaded


def generate(
    name: str, size: int | None = None, seed: int = 1, variant: str | None = None
) -> Problem:
    """A problem of a bundled domain. The seed settles whatever is not given."""
    problem: Problem = module(name).generate(size, seed, variant)
    return problem


def choose_variant(variants: Sequence[str], variant: str | None, seed: int = 1) -> str:
    """The variant asked for. With none, successive seeds take the variants in turn."""
    if variant is None:
        return variants[(seed - 1) % len(variants)]
    if variant not in variants:
        raise InputError(f"unknown variant '{variant}'; choose from {', '.join(variants)}")
    return variant


def check_size(size: int, least: int, unit: str) -> int:
    if not least <= size <= LARGEST_SIZE:
        raise InputError(f"the number of {unit} must be {least} to {LARGEST_SIZE:,}, not {size}")
    return size


def atom(name: str, *args: str) -> Atom:
    return Atom(name, args)


def numbered(stem: str, count: int) -> list[str]:
    return [f"{stem}{number}" for number in range(1, count + 1)]
