"""The lines that `teach` understands: what each does, what it answers, and how it may go on."""

from collections.abc import Sequence
from itertools import islice

from ebpd.errors import InputError, TimeLimitError, count, listing, unknown
from ebpd.model.atoms import Atom
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.syntax.reading.plan_reader import read_plan
from ebpd.syntax.reading.text import normalize
from ebpd.teaching.journeys import journey
from ebpd.teaching.known import known_steps
from ebpd.teaching.session import RefusedError, Session

_COMMANDS = {
    ":to": "travel to a place, as in :to PLACE or :to PLACE ROBOT",
    ":auto": "let the folder's schemata meet the goals that they can",
    ":undo": "take back the last instruction",
    ":state": "show the facts and values that actions can change",
    ":goals": "show the open goals",
    ":actions": "show the actions that can be taken now",
    ":steps": "show the steps so far",
    ":help": "show this list",
    ":quit": "keep the steps so far in a file, and leave",
}
_ALIASES = {":?": ":help", ":exit": ":quit"}
_SEARCH_SECONDS = 30  # for a journey, or for the schemata's part
_MOST_LISTED = 200  # actions
_MOST_COMPLETED = 5000  # actions that are looked at for the next word


class Interpreter:
    """A command may go without its colon, unless an operator has its name."""

    def __init__(self, session: Session, library: Library) -> None:
        self.session, self._library = session, library
        self._operators = session.domain.concrete.operators_named
        self._has_quit = False

    @property
    def is_over(self) -> bool:
        return self._has_quit or not self.session.open_goals()

    def goals(self) -> str:
        goals = self.session.open_goals()
        return f"{count(len(goals), 'open goal')}: {listing(self._goal_texts(), 6)}"

    def obey(self, line: str) -> list[str]:
        """Carry out a line, and give the answer. Raises RefusedError."""
        text = normalize(line).partition(";")[0].strip()
        if not text:
            return []
        first, *rest = text.split()
        try:
            if command := self._command(first):
                return self._run(command, rest)
            if "(" in text:
                return self._take(self._steps_in(text))
            return self._take([Atom(first, tuple(rest))])
        except (InputError, TimeLimitError) as error:
            raise RefusedError(str(error).splitlines()[0]) from None

    def completions(self, words: Sequence[str]) -> list[str]:
        """The words that may follow. In an action, only those of one that can be taken now."""
        session = self.session
        if not words:
            possible = (n for n in self._operators if next(session.actions([n]), None))
            return [*sorted(possible), *_COMMANDS]
        if command := self._command(words[0]):
            return sorted(session.state.objects) if command == ":to" and len(words) < 3 else []
        actions, place = islice(session.actions(words), _MOST_COMPLETED), len(words) - 1
        return sorted({action.args[place] for action in actions if place < len(action.args)})

    def meaning(self, word: str) -> str:
        """What a line's first word stands for: an operator's parameters, or a command's effect."""
        if operators := self._operators.get(word):
            return " ".join(operators[0].variables)
        return _COMMANDS.get(word, "")

    def _steps_in(self, text: str) -> Sequence[Atom]:
        if text.count("(") > text.count(")"):
            raise RefusedError("a ')' is missing")
        return read_plan(text, "the line", self._operators)[0]

    def _command(self, word: str) -> str | None:
        if word.startswith(":"):
            return _ALIASES.get(word, word)
        command = _ALIASES.get(f":{word}", f":{word}")
        return command if command in _COMMANDS and word not in self._operators else None

    def _check_form(self, step: Atom) -> None:
        """Refuse what is no action in any state, and say what could be typed instead."""
        if not (operators := self._operators.get(step.name)):
            otherwise = ":actions lists what can be taken, and :help the commands"
            raise RefusedError(unknown("operator", step.name, self._operators, otherwise))
        if all(len(each.variables) != len(step.args) for each in operators):
            forms = " or ".join(str(each.head) for each in operators)
            raise RefusedError(f"{step} has {count(len(step.args), 'argument')}; type {forms}")

    def _run(self, command: str, words: list[str]) -> list[str]:
        session, deadline = self.session, Deadline(_SEARCH_SECONDS)
        match command, words:
            case ":to", [place, *mover] if len(mover) < 2:
                return self._take(journey(session, place, next(iter(mover), None), deadline))
            case ":to", _:
                raise RefusedError(
                    ":to takes a place and, if several can travel, the one that does"
                )
            case ":auto", []:
                if not self._library.schemata:
                    raise RefusedError("the folder has no schema yet")
                if not (steps := known_steps(session, self._library, deadline)):
                    raise RefusedError("the folder's schemata meet none of the open goals")
                return self._take(steps)
            case ":undo", []:
                return [f"undone: {step}" for step in reversed(session.undo())]
            case ":state", []:
                return session.facts()
            case ":goals", []:
                return self._goal_texts()
            case ":actions", []:
                found = sorted(set(islice(session.actions(), _MOST_LISTED + 1)))
                more = ["and more"] * (len(found) > _MOST_LISTED)
                return [*map(str, found[:_MOST_LISTED]), *more] or ["no action can be taken"]
            case ":steps", []:
                return self._numbered(0) or ["no steps yet"]
            case ":help", []:
                commands = (f"{name:9}{meaning}" for name, meaning in _COMMANDS.items())
                return ["Type an action, with or without its parentheses, or a command:", *commands]
            case ":quit", []:
                self._has_quit = True
                return []
        if command in _COMMANDS:
            raise RefusedError(f"{command} takes no arguments")
        raise RefusedError(unknown("command", command, _COMMANDS, ":help lists the commands"))

    def _take(self, steps: Sequence[Atom]) -> list[str]:
        for step in steps:
            self._check_form(step)
        taken, before = len(self.session.steps), self.session.open_goals()
        self.session.take(steps)
        after = self.session.open_goals()
        changes = {
            "met": [goal for goal in before if goal not in after],
            "open again": [goal for goal in after if goal not in before],
        }
        said = (f"   {word}: {listing(goals)}" for word, goals in changes.items() if goals)
        return [*self._numbered(taken), *said]

    def _numbered(self, start: int) -> list[str]:
        return [f"{n}. {step}" for n, step in enumerate(self.session.steps[start:], start + 1)]

    def _goal_texts(self) -> list[str]:
        return [f"{goal}{self.session.state.evidence(goal)}" for goal in self.session.open_goals()]
