"""A unified-planning engine. It needs the `up` extra."""

from importlib.util import find_spec

from ebpd.errors import MissingComponentError

if find_spec("unified_planning") is None:
    raise MissingComponentError("ebpd.up needs unified-planning: pip install 'ebpd-tvla[up]'")

from ebpd.up.engine import SchemaPlanner

__all__ = ["SchemaPlanner"]
