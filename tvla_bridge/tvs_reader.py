"""Reading the TVS format, as it is written by hand and by TVLA."""

from typing import Any

from antlr4 import CommonTokenStream, InputStream
from antlr4.atn.PredictionMode import PredictionMode
from antlr4.error.ErrorListener import ErrorListener

from tvla_bridge._generated.TvsLexer import TvsLexer
from tvla_bridge._generated.TvsParser import TvsParser
from tvla_bridge.errors import FormatError
from tvla_bridge.tvs import SUMMARY, Fact, Structure

_ACTIVE = ("ac", "inac")  # TVLA's own mark on every node that exists


class _Raise(ErrorListener):  # type: ignore[misc]
    def __init__(self, source: str) -> None:
        self._source = source

    def syntaxError(self, _r: Any, _s: Any, line: int, column: int, message: str, _e: Any) -> None:
        raise FormatError(f"{self._source}:{line}:{column + 1}: {message}")


def read(text: str, source: str = "<tvs>") -> list[Structure]:
    """Every structure in the text, whether or not they are grouped by location."""
    lexer = TvsLexer(InputStream(text))
    parser = TvsParser(CommonTokenStream(lexer))
    parser._interp.predictionMode = PredictionMode.SLL
    for recognizer in (lexer, parser):
        recognizer.removeErrorListeners()
        recognizer.addErrorListener(_Raise(source))
    document = parser.document()
    groups = [document, *document.location()]
    return [_structure(tree, source) for group in groups for tree in group.structure()]


def _structure(tree: Any, source: str) -> Structure:
    nodes = frozenset(token.text for token in tree.nodes)
    values: dict[Fact, str] = {}
    for part in tree.interpretation():
        predicate = part.predicate().getText()
        if part.value:
            values[Fact(predicate)] = part.value.text
        for entry in part.entries:
            for token in entry.nodes:
                if token.text not in nodes:
                    place = f"{source}:{token.line}:{token.column + 1}"
                    raise FormatError(f"{place}: node '{token.text}' is not declared")
            fact = Fact(predicate, tuple(token.text for token in entry.nodes))
            values[fact] = entry.value.text if entry.value else "1"
    own = {f: value for f, value in values.items() if f.predicate not in (SUMMARY, *_ACTIVE)}
    return Structure(
        nodes,
        frozenset(fact for fact, value in own.items() if value == "1"),
        frozenset(fact for fact, value in own.items() if value == "1/2"),
        frozenset(node for node in nodes if values.get(Fact(SUMMARY, (node,)), "0") != "0"),
    )
