"""`teach`, through a pipe and through a pseudo-terminal; `learn --merge`; and their advice."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import ebpd
from ebpd.cli.instructions import Interpreter
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.teaching.session import RefusedError, Session

ROOT = Path(__file__).parents[2]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT), "TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
DOMAIN = """(define (domain house) (:types cup room)
  (:predicates (at ?r - room) (in ?c - cup ?r - room) (held ?c - cup) (free) (swept ?r - room)
    (door ?a ?b - room) (parked))
  (:action unpark :parameters () :precondition (parked) :effect (not (parked)))
  (:action go :parameters (?a ?b - room) :precondition (and (at ?a) (door ?a ?b) (not (parked)))
    :effect (and (not (at ?a)) (at ?b)))
  (:action take :parameters (?c - cup ?r - room) :precondition (and (at ?r) (in ?c ?r) (free))
    :effect (and (not (in ?c ?r)) (not (free)) (held ?c)))
  (:action serve :parameters (?c - cup ?r - room) :precondition (and (at ?r) (held ?c))
    :effect (and (not (held ?c)) (free) (in ?c ?r)))
  (:action sweep :parameters (?r - room) :precondition (and (at ?r) (free)) :effect (swept ?r)))"""
PROBLEM = """(define (problem p) (:domain house) (:objects tea milk - cup kitchen hall study - room)
  (:init (at kitchen) (free) (in tea kitchen) (in milk kitchen)
    (door kitchen hall) (door hall kitchen) (door hall study) (door study hall))
  (:goal (and {})))"""
CUPS, FLOORS = "(in tea hall) (in milk study)", "(swept hall) (swept study)"
SERVING = """(take tea kitchen)\n(go kitchen hall)\n(serve tea hall)\n(go hall kitchen)
(take milk kitchen)\n(go kitchen hall)\n(go hall study)\n(serve milk study)\n"""
SWEEPING = "(go kitchen hall)\n(sweep hall)\n(go hall study)\n(sweep study)\n"
DEMOS = [("--demo", "cups.pddl", "cups.plan"), ("--demo", "floors.pddl", "floors.plan")]


@pytest.fixture(autouse=True)
def house(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    goals = {"cups": CUPS, "floors": FLOORS, "both": CUPS + FLOORS}
    texts = {f"{name}.pddl": PROBLEM.format(goal) for name, goal in goals.items()}
    texts |= {"domain.pddl": DOMAIN, "cups.plan": SERVING, "floors.plan": SWEEPING}
    for name, text in texts.items():
        Path(name).write_text(text)


def command(problem, *more, domain="domain.pddl"):
    options = ["-o", "out", "--engine", "native", *more]
    return [sys.executable, "-m", "ebpd", "teach", str(domain), str(problem), *options]


def piped(problem, lines, *more, **options):
    arguments = command(problem, *more, **options)
    return subprocess.run(arguments, input=lines, capture_output=True, text=True, env=ENVIRONMENT)


def terminal(problem):
    pexpect = pytest.importorskip("pexpect")
    program, *arguments = command(problem)
    child = pexpect.spawn(program, arguments, env=ENVIRONMENT, encoding="utf-8", timeout=40)
    child.expect_exact("teach>")
    return child


def enter(child, keys, answer):
    child.send(keys)
    child.expect_exact(answer)


def exit_code(child):
    child.read()
    return child.wait()


def interpreter(domain="domain.pddl", problem="cups.pddl"):
    loaded = ebpd.load(domain)
    return Interpreter(Session(loaded, files.read_problem(problem, loaded)), Library(loaded))


def test_a_pipe_teaches_and_a_refused_line_changes_nothing():
    done = piped("cups.pddl", "; a comment\nserve tea hall\n" + SERVING)
    assert done.returncode == 0
    assert "line 2 refused: (serve tea hall): precondition (at hall) does not hold" in done.stderr
    assert "(held tea) does not hold" in done.stderr
    assert "loop(take serve)" in done.stdout and "proved" in done.stdout
    domain = ebpd.load("domain.pddl")
    recorded = files.read_experience("out/experiences/cups.ebpd", domain)
    assert recorded.plan == files.read_plan("cups.plan")
    assert ebpd.plan(domain, "cups.pddl", "out")


def test_leaving_early_keeps_the_steps_to_go_on_from():
    left = piped("floors.pddl", ":to hall\nsweep hall\n:quit\n:to study\n")
    assert left.returncode == 1 and "--resume out/floors-unfinished.plan" in left.stderr
    done = piped("floors.pddl", "to study\nsweep study\n", "--resume", "out/floors-unfinished.plan")
    assert done.returncode == 0 and "the goal holds after 4 steps" in done.stdout
    wrong = piped("floors.pddl", "", "--resume", "cups.pddl")
    assert wrong.returncode == 2 and "expected a plan" in wrong.stderr


def test_the_folder_does_its_part_and_is_merged_with_the_rest(run):
    run("learn", "domain.pddl", *DEMOS[0], "-o", "out", "--engine", "native")
    before = Path("out/cups.ebpd").read_text()
    done = piped("both.pddl", ":to hall\nsweep hall\n:auto\n:to study\nsweep study\n")
    assert done.returncode == 0 and "met: (in milk study), (in tea hall)" in done.stdout
    assert "supersedes out/cups.ebpd" in done.stdout
    assert Path("out/cups.ebpd").read_text() == before
    assert ebpd.plan(ebpd.load("domain.pddl"), "both.pddl", "out/house-merged.ebpd")


def test_a_terminal_completes_refuses_undoes_and_learns():
    child = terminal("floors.pddl")
    enter(child, "sweep hall\r", "precondition (at hall) does not hold")
    enter(child, "g", "?a ?b")
    enter(child, "o kitchen ", "hall")  # the menu
    enter(child, "\t\r", "1. (go kitchen hall)")
    enter(child, ":undo\r", "undone: (go kitchen hall)")
    enter(child, ":state\r", "(at kitchen)")
    enter(child, ":to study\r", "2. (go hall study)")
    enter(child, "sweep study\r", "met: (swept study)")
    enter(child, "(go study hall) (sweep hall)\r", "out/floors.ebpd: a scope")
    assert exit_code(child) == 0


@pytest.mark.parametrize(("keys", "code"), [("\x04", 1), ("\x03", 130), ("", 130)])
def test_leaving_a_terminal_by_key_or_signal_keeps_the_steps(keys, code):
    child = terminal("floors.pddl")
    enter(child, ":to hall\r", "1. (go kitchen hall)")
    child.expect_exact("teach>")
    child.send(keys) if keys else child.kill(signal.SIGTERM)
    assert exit_code(child) == code
    assert Path("out/floors-unfinished.plan").read_text() == "(go kitchen hall)\n"


def test_only_what_can_be_taken_is_completed():
    teacher = interpreter()
    assert [word for word in teacher.completions([]) if word[0] != ":"] == ["go", "sweep", "take"]
    assert teacher.completions(["take"]) == ["milk", "tea"]
    assert teacher.completions(["go", "kitchen"]) == ["hall"]
    for words in (["serve"], ["take", "hall"], ["go", "kitchen", "hall", "hall"], ["fly"]):
        assert not teacher.completions(words)


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("tkae tea kitchen", "did you mean 'take'"),
        ("take tea", r"has 1 argument; type \(take \?c \?r\)"),
        ("fly", "unknown operator 'fly'; :actions lists"),
        ("take hall kitchen", "not of type cup"),
        ("(take tea kitchen) (take milk kitchen)", r"\(free\) does not hold"),
        ("(take tea", "is missing"),
        ("(take tea kitchen))", "expected"),
        (":undo", "no step"),
        (":auto", "no schema"),
        (":to", "takes a place"),
        (":to attic", "unknown object"),
        (":to tea", "no travel operator"),
        (":to kitchen", "holds already"),
        (":stat", "did you mean ':state'"),
    ],
)
def test_refusals(line, reason):
    teacher = interpreter()
    with pytest.raises(RefusedError, match=reason):
        teacher.obey(line)
    assert not teacher.session.steps


def test_other_usual_words_for_help_and_for_leaving():
    teacher = interpreter()
    assert teacher.obey("?") == teacher.obey(":help") and not teacher.is_over
    assert teacher.obey("exit") == [] and teacher.is_over


def test_a_mover_named_before_the_place_gets_the_right_order():
    home = ROOT / "examples" / "workshop"
    done = piped(home / "demo.pddl", ":to r2 store\n", domain=home / "domain.pddl")
    assert "the place comes first, as in :to store r2" in done.stderr


def test_a_schema_given_to_merge_is_told_where_to_go(run):
    run("learn", "domain.pddl", *DEMOS[0], "-o", "out", "--engine", "native")
    outcome = run("learn", "domain.pddl", "out/cups.ebpd", *DEMOS[1], "--merge", "-o", "other")
    assert outcome.code == 2 and "put it in the output folder" in outcome.err


def test_a_journey_includes_what_it_takes_to_set_off():
    Path("parked.pddl").write_text(PROBLEM.format(CUPS).replace("(free)", "(free) (parked)"))
    said = interpreter(problem="parked.pddl").obey(":to study")
    assert said == ["1. (unpark)", "2. (go kitchen hall)", "3. (go hall study)"]


def test_a_value_that_falls_short_is_shown():
    domain = DOMAIN.replace("(parked))\n", "(parked)) (:functions (charge))\n", 1)
    domain = domain.replace("?b) (not (parked))", "?b) (>= (charge) 10)")
    Path("domain.pddl").write_text(domain.replace("(at ?b)", "(at ?b) (decrease (charge) 10)"))
    Path("cups.pddl").write_text(PROBLEM.format(CUPS).replace("(free)", "(free) (= (charge) 15)"))
    teacher = interpreter()
    teacher.obey(":to hall")
    assert "(= (charge) 5)" in teacher.obey(":state") and "go" not in teacher.completions([])
    with pytest.raises(RefusedError, match=r"as \(charge\) is 5"):
        teacher.obey("go hall study")


@pytest.mark.parametrize("folder", ["tests/domains/tanks", "examples/workshop"])
def test_numeric_and_durative_demonstrations(folder):
    home = ROOT / folder
    domain, lines = home / "domain.pddl", (home / "demo.plan").read_text()
    done = piped(home / "demo.pddl", lines, "--timeout", "2", domain=domain)
    assert done.returncode == 0, done.stderr
    assert ebpd.plan(ebpd.load(domain), home / "demo.pddl", "out")


def test_learn_merges_demonstrations_and_z3_confirms_the_scope(run):
    learned = run("learn", "domain.pddl", *DEMOS[0], *DEMOS[1], "--merge", "-o", "out")
    assert learned.code == 0 and "not shown: no routine uses sweep" not in learned.out
    assert [path.name for path in Path("out").iterdir()] == ["house-merged.ebpd"]
    problems = ["cups.pddl", "floors.pddl", "--schemata", "out"]
    assert "2 of 2 in a scope" in run("check", "domain.pddl", *problems).out
    assert run("plan", "domain.pddl", "both.pddl", *problems[2:], "--outside-scope").code == 0
    before = Path("out/house-merged.ebpd").read_text()
    again = run("learn", "domain.pddl", *DEMOS[0], "--merge", "-o", "out").out
    assert "nothing new" in again
    assert Path("out/house-merged.ebpd").read_text() == before


@pytest.mark.parametrize("first", [[], ["--prove"]])
@pytest.mark.parametrize("second", [[], ["--prove"]])
def test_showing_the_same_again_adds_no_file_but_for_a_first_proof(run, first, second):
    learn = "learn", "domain.pddl", *DEMOS[0], "--merge", "--engine", "native", "-o", "out"
    assert run(*learn, *first).code == run(*learn, *second).code == 0
    names = ["cups.ebpd", "house-merged.ebpd"] if second and not first else ["cups.ebpd"]
    assert sorted(path.name for path in Path("out").iterdir()) == names
    again = run(*learn).out
    assert again.startswith(f"out/{names[-1]}: ") and "nothing new" in again


def test_a_plan_that_cannot_be_resumed_leaves_no_folder(run):
    assert run("teach", "domain.pddl", "cups.pddl", "-o", "out", "--resume", "absent").code == 2
    assert not Path("out").exists()


def test_an_open_parenthesis_is_refused_in_plain_words():
    assert "line 1 refused: a ')' is missing\n" in piped("cups.pddl", "(take tea kitchen\n").stderr


def test_python_merges_too():
    domain = ebpd.load("domain.pddl")
    ebpd.learn(domain, "cups.pddl", "cups.plan", save_in="out", engine="native")
    schema = ebpd.learn(domain, "floors.pddl", "floors.plan", merge_with="out", engine="native")
    assert all(ebpd.match(domain, each, schema) for each in ("cups.pddl", "floors.pddl"))
    assert ebpd.plan(domain, "both.pddl", schema, outside_scope=True)


def test_learn_says_what_the_demonstration_left_out(run):
    said = run("learn", "domain.pddl", *DEMOS[0], "-o", "out", "--engine", "native").out
    assert "not shown: no routine uses sweep\n" in said and "shown once" not in said
    Path("one.pddl").write_text(PROBLEM.format("(swept hall)"))
    Path("one.plan").write_text("(go kitchen hall) (sweep hall)")
    said = run("learn", "domain.pddl", "--demo", "one.pddl", "one.plan", "-o", "out").out
    assert "exactly one object like each of hall, study;" in said


def test_a_journey_asks_which_of_several_travels():
    home = ROOT / "tests/domains/drones"
    teacher = interpreter(home / "domain.pddl", home / "demo.pddl")
    with pytest.raises(RefusedError, match=r"\(over hawk m1\) or \(over kite m1\)\? Name the one"):
        teacher.obey(":to m1")
    teacher.obey(":to m1 kite")
    assert "(over kite m1)" in teacher.obey(":state")
