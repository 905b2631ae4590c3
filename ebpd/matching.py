"""What `ebpd.match` returns."""

from dataclasses import replace
from functools import cached_property

from ebpd.model.atoms import fresh
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.scope.explain import misfits
from ebpd.scope.library import Library


class Match(list[Schema]):
    """The schemata whose task and scope fit a problem, most specific first."""

    def __init__(self, library: Library, problem: Problem, engine: str) -> None:
        super().__init__(library.match([problem], engine).schemata[0])
        self._library, self._problem = library, problem

    @cached_property
    def reasons(self) -> dict[str, list[str]]:
        """Why each other schema does not fit, by its name. Those that share one are numbered."""
        taken: set[str] = set()
        named = [replace(each, name=fresh(each.name, taken)) for each in self._library.schemata]
        return misfits(Library(self._library.domain, named), self._problem)
