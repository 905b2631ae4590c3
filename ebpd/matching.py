"""What `match` finds for one problem."""

from dataclasses import replace
from functools import cached_property

from ebpd.guarantees.guaranteed import guaranteeing, why_not
from ebpd.model.atoms import fresh
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.scope.explain import reasons
from ebpd.scope.library import Library


class Match(list[Schema]):
    """The schemata whose task and scope fit a problem, most specific first."""

    def __init__(self, library: Library, problem: Problem, fits: list[Schema]) -> None:
        super().__init__(fits)
        self._library, self._problem = library, problem

    @cached_property
    def guaranteed(self) -> list[Schema]:
        """The schemata whose guarantee it meets, whether or not their scope fits."""
        return list(guaranteeing(self._library.domain, self._library.schemata, self._problem))

    @cached_property
    def reasons(self) -> dict[str, list[str]]:
        """Why each other schema does not fit, by its name."""
        views = Library(self._library.domain, self._named).structures(self._problem)
        return {s.name: why for s, seen in views if (why := reasons(self._problem, seen, s))}

    @cached_property
    def unmet(self) -> dict[str, list[str]]:
        """Why each other guarantee is not met, by its schema's name."""
        domain, proved = self._library.domain, [each for each in self._named if each.guarantee]
        found = {each.name: list(why_not(domain, each, self._problem)) for each in proved}
        return {name: why for name, why in found.items() if why}

    @cached_property
    def _named(self) -> list[Schema]:
        """Those that share a name are numbered."""
        taken: set[str] = set()
        return [replace(each, name=fresh(each.name, taken)) for each in self._library.schemata]
