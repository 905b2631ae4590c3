"""Checks the ground atoms of a problem or an experience against its domain and its objects."""

from collections.abc import Iterable
from functools import cached_property

from ebpd.errors import unknown
from ebpd.model.atoms import Atom, is_variable
from ebpd.model.domain import OBJECT, Domain
from ebpd.syntax import formulas
from ebpd.syntax.tokens import Node, Source


def check_domain_name(source: Source, references: list[Node], domain: Domain | None) -> str:
    """The name in `(:domain ...)`. Another name than the domain's is only a warning."""
    for node in references:
        name: str = source.words[node.start + 1]
        if domain and name != domain.name:
            message = f"the file names the domain '{name}', and is used with '{domain.name}'"
            source.warn(node.start + 1, message)
        return name
    return ""


def known_types(domain: Domain | None) -> set[str] | None:
    return None if domain is None else {OBJECT, *domain.types}


class Vocabulary:
    """With no `:objects` section, every name that occurs is an object."""

    def __init__(
        self, source: Source, domain: Domain | None, objects: list[Node], task: list[Node]
    ) -> None:
        self._source = source
        self._warned = False
        self._closed = bool(objects) and domain is not None
        self._arities = formulas.arities_of(domain.predicates) if domain else None
        self._constants = domain.constants if domain else {}
        entries = formulas.typed_list(source, objects, known_types(domain))
        for name, _, token in entries:
            if is_variable(name):
                raise source.error(token, f"expected an object, found the variable '{name}'")
        self._names = {*self._constants, *(entry.name for entry in entries)}
        arguments = formulas.typed_list(source, task, known_types(domain))
        self._names |= {name for name, types, _ in arguments if types and not is_variable(name)}
        arguments = [a._replace(name=self._object(a.name, a.token)) for a in arguments]
        self.task_arguments = tuple(argument.name for argument in arguments)
        self._declared = formulas.declarations(source, entries + arguments)

    @property
    def objects(self) -> dict[str, str]:
        """Each object's declared type, or "". The domain's constants are left out."""
        names = sorted(self._names - self._constants.keys())
        return {name: self._declared.get(name, "") for name in names}

    @cached_property
    def _words(self) -> set[str]:
        return set(self._source.words)

    def _object(self, term: str, token: int) -> str:
        if is_variable(term):
            if term[1:] not in (self._names if self._closed else self._words):
                raise self._source.error(token, f"expected an object, found the variable '{term}'")
            if not self._warned:
                self._warned = True
                message = f"the variable '{term}' stands among ground facts; it is read as"
                self._source.warn(token, f"{message} '{term[1:]}'", "a variable among ground facts")
            term = term[1:]
        if self._closed and term not in self._names:
            raise self._source.error(token, unknown("object", term, self._names))
        self._names.add(term)
        return term

    def ground(self, used: Atom, token: int) -> Atom:
        """The atom that starts at `token`, its arguments checked and mended."""
        if self._names.issuperset(used.args):
            return used
        words = self._source.words
        places = [words.index(term, token) for term in used.args]
        return Atom(used.name, tuple(map(self._object, used.args, places)))

    def fact(self, used: Atom, token: int) -> Atom:
        arities = self._arities
        suspect = arities is not None and len(used.args) not in arities.get(used.name, ())
        if suspect and (fault := formulas.misuse(used, arities or {})):
            raise self._source.error(token, fault)
        return self.ground(used, token)

    def facts(self, nodes: Iterable[Node]) -> list[Atom]:
        return [self.fact(formulas.atom(self._source, node), node.start) for node in nodes]
