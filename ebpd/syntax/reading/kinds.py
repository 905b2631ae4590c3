"""What kind of file a text is, and which files of a kind a folder holds. Extensions are ignored."""

import re
from collections.abc import Iterable
from enum import Enum
from pathlib import Path

from ebpd.errors import InputError, warn
from ebpd.syntax.reading import text
from ebpd.syntax.reading.tokens import SPELLINGS, Source, first_words

_HEAD = 4096
_HEAD_WORDS = 10  # enough for (in-package "PDDL") (define (domain, and one that may be cut


class Kind(Enum):
    DOMAIN = "a domain"
    HIERARCHIES = "abstraction hierarchies"
    PROBLEM = "a problem"
    EXPERIENCE = "an experience"
    SCHEMA = "an activity schema"
    PLAN = "a plan"


_OPENINGS = {
    "abstraction-hierarchies": Kind.HIERARCHIES,
    **dict.fromkeys(SPELLINGS["EXPERIENCE"] + SPELLINGS["K_TASK"], Kind.EXPERIENCE),
    **dict.fromkeys(SPELLINGS["SCHEMA"] + SPELLINGS["K_METHOD"], Kind.SCHEMA),
}
_DEFINITIONS = {"domain": Kind.DOMAIN, "problem": Kind.PROBLEM, **_OPENINGS}


def kind_of(words: list[str]) -> Kind | None:
    """The kind that a file's first tokens announce. A plan announces nothing."""
    words = words[:_HEAD_WORDS]
    if words[:2] == ["(", "in-package"] and ")" in words:
        words = words[words.index(")") + 1 :]
    first, second, third, fourth = [*words[:4], "", "", "", ""][:4]
    if (first, second, third) == ("(", "define", "("):
        return _DEFINITIONS.get(fourth)
    is_step = not second.startswith(":") and third != "("  # as `(experience a b)` is
    return _OPENINGS.get(second) if first == "(" and not is_step else None


def open_source(path: Path | str, expected: Kind) -> Source:
    """A file's tokens, unless it announces another kind than expected."""
    source = Source(text.read_text(Path(path)), str(path))
    found = kind_of(source.words)
    if found not in (expected, None):
        raise source.error(0, f"expected {expected.value}, found {found.value}")
    return source


def open_plan(path: Path | str) -> str:
    """A file's text, unless it announces a kind."""
    content = text.read_text(Path(path))
    if kind_of(first_words(content[:_HEAD], _HEAD_WORDS)) or "(define" in content:
        open_source(path, Kind.PLAN)
    return content


def sniff(path: Path) -> Kind | None:
    head = text.read_bytes(path, _HEAD)
    words = first_words(text.decode(head), _HEAD_WORDS)
    if len(words) < _HEAD_WORDS and len(head) == _HEAD:
        words = first_words(text.decode(text.read_bytes(path, text.MAX_BYTES)), _HEAD_WORDS)
    return kind_of(words)


def natural_order(path: Path) -> tuple[list[str | int], Path]:
    """`p2` sorts before `p10`."""
    parts = re.split(r"([0-9]{1,18})", str(path))
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], path


def contents(folder: Path, deep: bool = False) -> dict[Path, Kind]:
    """The files in a folder that announce a kind. Hidden files and editors' backups are left."""
    found = {}
    for path in sorted(folder.glob("**/*" if deep else "*"), key=natural_order):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if hidden or path.name.endswith(("~", ".bak")) or not path.is_file():
            continue
        try:
            kind = sniff(path)
        except InputError as error:
            skip_unreadable(path, error)
            continue
        if kind:
            found[path] = kind
        elif path.suffix.lower() in (".ebpd", ".pddl"):
            warn(str(path), "skipped: it does not open as any kind of EBPD or PDDL file", str(path))
    return found


def skip_unreadable(path: Path, error: InputError) -> None:
    line_and_column, _, cause = str(error).removeprefix(str(path)).partition(": ")
    warn(f"{path}{line_and_column}", f"{cause}; the file is skipped", str(path))


def members(folder: Path, *kinds: Kind) -> list[Path]:
    """The files of these kinds in a folder or, if it has none itself, in the folders below it."""
    for deep in (False, True):
        if found := [path for path, kind in contents(folder, deep).items() if kind in kinds]:
            return found
    return []


def find(paths: Iterable[Path | str], *kinds: Kind) -> list[Path]:
    """Each file as named, and the members of each folder, once."""
    found: list[Path] = []
    for path in map(Path, paths):
        files = members(path, *kinds) if path.is_dir() else [path]
        if not files:
            wanted = " or ".join(kind.value for kind in kinds)
            raise InputError(f"{path}: no file in this folder holds {wanted}")
        found += files
    return list(dict.fromkeys(found))
