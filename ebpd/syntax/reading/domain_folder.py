"""The DOMAIN argument: a bundled name, one domain file, or a folder."""

from pathlib import Path

from ebpd import bundled
from ebpd.errors import InputError, listing, warn
from ebpd.model.domain import NIL, Domain
from ebpd.model.hierarchy import Hierarchy, PlanningDomain, Rule
from ebpd.syntax.reading.domain_reader import Slip, read_domain
from ebpd.syntax.reading.hierarchy_reader import read_hierarchies
from ebpd.syntax.reading.kinds import Kind, contents, open_source
from ebpd.syntax.reading.tokens import Source


def abstract_domain(source: Source) -> Domain:
    """A domain that may be an abstract one, so that its slips are warnings."""
    domain, slips = read_domain(source)
    _warn_of(slips)
    return domain


def _warn_of(slips: list[Slip]) -> None:
    for place, fault, reading in slips:
        warn(place, f"{fault} (it is read {reading})")


def load_domain(spec: str | Path) -> PlanningDomain:
    """A folder with a bundled domain's name wins over the bundled one only if it holds a domain."""
    path = Path(spec)
    files = _files_in(path) if path.is_dir() else {}
    shipped = bundled.domain_folder(spec) if isinstance(spec, str) else None
    if shipped and not files and not path.is_file():
        path, files = shipped, _files_in(shipped)
    elif not path.exists():
        names = ", ".join(bundled.names())
        raise InputError(f"{spec}: no such file or folder, and no bundled domain ({names})")
    elif not path.is_dir():
        files = {path: Kind.DOMAIN}
    elif not files:
        raise InputError(f"{path}: no file in this folder, or in its ebpd/, holds a domain")
    return _assemble(path, files)


def _files_in(folder: Path) -> dict[Path, Kind]:
    for place in (folder, folder / "ebpd"):
        found = contents(place)
        if Kind.DOMAIN in found.values():
            return {p: kind for p, kind in found.items() if kind in (Kind.DOMAIN, Kind.HIERARCHIES)}
    return {}


def _assemble(location: Path, files: dict[Path, Kind]) -> PlanningDomain:
    paths = [path for path, kind in files.items() if kind is Kind.DOMAIN]
    others = [path for path in files if path not in paths]
    if len(paths) > 2 or len(others) > 1:
        raise InputError(
            f"{location}: expected at most a concrete domain, an abstract domain and one file of "
            f"hierarchies, found {listing(path.name for path in files)}"
        )
    read = {path: read_domain(open_source(path, Kind.DOMAIN)) for path in paths}
    source = open_source(others[0], Kind.HIERARCHIES) if others else None
    abstract = None
    if len(paths) == 2:
        stated = read_hierarchies(source, None) if source else Hierarchy()
        domains = {path: domain for path, (domain, _) in read.items()}
        abstract, slips = read.pop(_abstract_file(location, domains, stated))
        _warn_of(slips)
    ((concrete, slips),) = read.values()
    if slips:
        raise InputError(f"{slips[0].place}: {slips[0].fault}")
    stated = read_hierarchies(source, concrete) if source else Hierarchy()
    hierarchy = Hierarchy(stated.predicates, _operator_rules(concrete, stated), concrete.name)
    return PlanningDomain(concrete, abstract, hierarchy, location, tuple(files))


def _operator_rules(domain: Domain, stated: Hierarchy) -> tuple[Rule, ...]:
    """The file's rules, then those in the `:parent` of operators that it leaves out."""
    rules = {(rule.concrete.name, len(rule.concrete.args)): rule for rule in stated.operators}
    for operator in domain.operators:
        if operator.parent:
            rule = Rule(operator.head, None if operator.parent == NIL else operator.parent)
            rules.setdefault((operator.name, len(operator.parameters)), rule)
    return tuple(rules.values())


def _abstract_file(location: Path, domains: dict[Path, Domain], stated: Hierarchy) -> Path:
    """Of two domains, the one that the hierarchies map onto; `abs` in a name settles a tie."""

    def rank(path: Path) -> tuple[int, bool]:
        (other,) = (domain for key, domain in domains.items() if key != path)
        rules = _operator_rules(other, stated)
        targets = {(rule.abstract.name, len(rule.abstract.args)) for rule in rules if rule.abstract}
        own = {(operator.name, len(operator.parameters)) for operator in domains[path].operators}
        return (0 if targets == own else -len(targets ^ own)), "abs" in path.name.lower()

    first, second = domains
    if rank(first) == rank(second):
        raise InputError(
            f"{location}: cannot tell which of {first.name} and {second.name} is the abstract "
            "domain; name one file, or put 'abs' in the abstract one's name"
        )
    return max(domains, key=rank)
