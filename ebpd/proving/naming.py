"""Variables for the conditions: apart from the task's, and named so that a sentence reads well."""

from collections.abc import Iterable
from typing import NamedTuple

from ebpd.model.atoms import OBJECT, Terms, fresh, is_variable
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Case, Claim, variables_in
from ebpd.proving.drafts import Draft, Types, declared


class Namer(NamedTuple):
    domain: Domain
    task: Terms

    def is_free(self, term: str) -> bool:
        return is_variable(term) and term not in self.task

    def name(self, term: str, types: Types, taken: set[str]) -> str:
        """A new variable, called after the term's type or else after the term."""
        ((_, own),) = declared(self.domain, [term], types)
        stem = term.lstrip("?_").partition(":")[0].partition(".")[0].rstrip("0123456789")
        return fresh(f"?{own[0] if len(own) == 1 and own != (OBJECT,) else stem or 'x'}", taken)

    def names(
        self, terms: Iterable[str], types: Types, taken: Iterable[str] = ()
    ) -> dict[str, str]:
        """A new variable for each of the terms that is free."""
        used = {*self.task, *taken}
        return {t: self.name(t, types, used) for t in dict.fromkeys(terms) if self.is_free(t)}

    def case(
        self, claims: Iterable[Claim], types: Types, names: dict[str, str], bound: Terms = ()
    ) -> Case:
        """The claims under the new names. It declares those that are not `bound` already."""
        renamed = tuple(dict.fromkeys(claim.bind(names) for claim in claims))
        own = [name for name in variables_in(renamed) if self.is_free(name) and name not in bound]
        kinds = {name: types[term] for term, name in names.items() if term in types}
        return Case(declared(self.domain, own, kinds), renamed)


def apart(draft: Draft, claims: Iterable[Claim]) -> Draft:
    """The draft, with variables that are not those of the claims or of any other draft."""
    taken = set(variables_in(claims))
    names = {name: fresh(f"{name}:other", taken) for name in draft.method.needs.variables}
    return Draft(
        draft.method.bind(names),
        tuple(given.bind(names) for given in draft.gives),
        {names.get(term, term): own for term, own in draft.types.items()},
    )
