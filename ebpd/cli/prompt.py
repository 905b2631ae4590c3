"""The prompt of `teach` in a terminal: completion, history, and the open goals below."""

from collections.abc import Iterator

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document

from ebpd.cli.instructions import Interpreter


class _NextWord(Completer):
    def __init__(self, interpreter: Interpreter) -> None:
        self._interpreter = interpreter

    def get_completions(self, document: Document, _: CompleteEvent) -> Iterator[Completion]:
        *before, begun = document.text_before_cursor.lower().rpartition("(")[2].split(" ")
        words = [word for word in before if word]
        for word in self._interpreter.completions(words):
            if word.startswith(begun):
                meaning = "" if words else self._interpreter.meaning(word)
                yield Completion(word, -len(begun), display_meta=meaning)


def typed_lines(interpreter: Interpreter) -> Iterator[str]:
    """Each line that is typed, until Ctrl-D."""
    prompt: PromptSession[str] = PromptSession(completer=_NextWord(interpreter))
    while True:
        try:
            # The command's own handler of SIGINT has to outlast the prompt.
            yield prompt.prompt("teach> ", bottom_toolbar=interpreter.goals(), handle_sigint=False)
        except EOFError:
            return
