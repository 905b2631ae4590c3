"""The dialects and slips of EBPD files, each read as its author meant it."""

from dataclasses import replace

import pytest
from input_samples import ACTIONS, FACTS, OPERATOR_RULES, PROBLEM, SAMPLES, SCOPE, Folder, warned

from ebpd.errors import InputError
from ebpd.model.atoms import END, STATIC, Atom, KeyProperty, Parameter
from ebpd.model.schema import Loop, Step
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

VALID = "valid: 7 steps\n"
TASK = f"deliver :parameters (town) :key-propositions ({FACTS}) :plan ({ACTIONS})"
FLAT = f"(:parameters town) (:key-propositions {FACTS}) (:plan {ACTIONS})"


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


def test_the_clean_samples_give_no_warning(folder, run):
    with warned() as messages:
        for name in SAMPLES:
            folder.read(name)
    assert messages == []
    assert folder.validate(run) == (0, VALID, "")
    assert folder.match(run).out.endswith(": schema\n")


@pytest.mark.parametrize(
    "text",
    [
        f"(experience (:domain post) (:task {TASK}))",
        f"(experience (:task deliver) (:domain post) {FLAT})",
        f"(define (experience deliver) (:domain post) {FLAT})",
        f"(robot-activity-exprience (:domain post) (:experience {TASK}))",
        f"(:task {TASK})",
        f"(:task {TASK})".replace(":key-propositions", ":key-properties"),
    ],
    ids=range(6),
)
def test_every_opening_of_an_experience(folder, text):
    clean = folder.read("experience")
    folder.write("experience", text)
    read = folder.read("experience")
    assert (replace(read.problem, domain="post"), read.plan) == (clean.problem, clean.plan)
    assert read.problem.objects["a"] == "parcel"


@pytest.mark.parametrize(
    "frame",
    [
        "(robot_activity_schema (:method {}))",
        "(robot-activity-schema (:activity-schema {}))",
        "(define (activity-schema deliver) (:method {}))",
        "(:method {})",
    ],
)
@pytest.mark.parametrize(
    "plan",
    [
        "(loop (take ?x ?p) ((static (depot ?p))) (give ?x ?town) ())",
        "(forall (!take ?x ?p) (((throughout (depot ?p)))-()) (!give ?x ?town) (()-()))",
    ],
)
@pytest.mark.parametrize("scope", ["", f":scope ({SCOPE})"], ids=["unscoped", "scoped"])
def test_every_form_of_a_schema_is_written_as_one(folder, frame, plan, scope):
    clean = folder.read("schema")
    method = f"deliver :parameters (?town) {scope} :abstract-plan ({plan})"
    folder.write("schema", frame.format(method))
    read = folder.read("schema")
    take = Step(Atom("take", ("?x", "?p")), frozenset([KeyProperty(STATIC, "depot", ("?p",))]))
    assert read.plan == (Loop((take, Step(Atom("give", ("?x", "?town"))))),)
    assert (read.task, read.scope) == (clean.task, clean.scope if scope else None)
    assert to_text(read).startswith("(define (activity-schema deliver)\n  (:format 3)\n")
    assert files.parse(to_text(read), "again", folder.domain()) == read


@pytest.mark.parametrize("name", ["experience", "schema"])
@pytest.mark.parametrize("end", ["at_goal", "goal"])
def test_other_words_for_the_temporal_symbols(folder, name, end):
    clean = folder.read(name)
    for usual, other in [("init", "at_start"), ("static", "throughout"), ("end", end)]:
        folder.change(name, f"({usual} ", f"({other} ")
    assert folder.read(name) == clean


@pytest.mark.parametrize("name", ["problem", "experience"])
def test_a_variable_among_ground_facts_is_the_object(folder, name):
    clean = folder.read(name)
    folder.change(name, "(depot hub)", "(depot ?hub)")
    with warned() as messages:
        assert folder.read(name) == clean
    said = "the variable '?hub' stands among ground facts; it is read as 'hub'"
    assert messages == [f"{folder.place(name, '?hub')}: {said}"]


def test_a_variable_that_names_no_object_is_an_error(folder):
    folder.change("problem", "(depot hub)", "(depot ?p)")
    with pytest.raises(InputError, match=r":5:19: expected an object, found the variable '\?p'"):
        folder.read("problem")


def test_a_parenthesis_too_many_does_not_lose_the_plan(folder):
    clean = folder.read("experience")
    folder.write("experience", f"(experience (:domain post) (:task {TASK}))")
    folder.change("experience", ") :plan", ")) :plan")
    with warned() as messages:
        assert folder.read("experience") == clean
    said = "one ')' too many before ':plan'; the plan is read anyway"
    assert messages == [f"{folder.place('experience', ') :plan')}: {said}"]


@pytest.mark.parametrize("name", ["problem", "experience", "schema"])
def test_another_domains_name_is_a_warning(folder, name):
    folder.change(name, "(:domain post)", "(:domain race)")
    with warned() as messages:
        folder.read(name)
    said = "the file names the domain 'race', and is used with 'post'"
    assert messages == [f"{folder.place(name, 'race')}: {said}"]


def test_a_warning_is_printed_once_for_each_cause(folder, run):
    (folder / "many").mkdir()
    for number in range(3):
        slipped = PROBLEM.replace("n post", "n race").replace("(at v", "(at ?v")
        folder.write(f"many/{number}", "\n" * number + slipped)
    result = run("classify", folder / "domain", folder / "many", "--engine", "native")
    assert "3 problems in 1 class" in result.out
    assert result.err.count("warning:") == 2


def test_operators_of_one_name_are_alternatives(folder, run):
    by_hand = """(:action load :parameters (?v - van ?x - parcel ?p - place)
      :precondition (and (online ?v) (waiting ?x ?p)) :effect (carrying ?v ?x))"""
    folder.change("plan", "(load v c hub)\n(drive v hub town)", "(drive v hub town)(load v c hub)")
    assert folder.validate(run).code == 1
    folder.change("domain/concrete", "(:action unload", f"{by_hand} (:action unload")
    assert folder.validate(run) == (0, VALID, "")


def test_declarations_of_one_predicate_are_alternatives(folder):
    folder.change("domain/concrete", "(online ?v - van)", "(online ?v - van) (online ?p - place)")
    folder.change("experience", "(init (online v))", "(init (online v)) (init (online hub))")
    objects = folder.read("experience").problem.objects
    assert (objects["v"], objects["hub"]) == ("van", "place")


@pytest.mark.parametrize(
    ("old", "new"), [(" - ", " -"), ("(:types parcel", "(:types object parcel")]
)
def test_a_dash_against_its_type_and_object_as_a_type(folder, old, new):
    clean = folder.domain()
    folder.change("domain/concrete", old, new)
    assert folder.domain() == clean


def test_a_type_and_a_predicate_of_one_name_stay_apart(folder, run):
    for name in ("domain/concrete", "domain/abs", "problem"):
        folder.change(name, "(depot ", "(place ")
    assert folder.validate(run) == (0, VALID, "")
    scope = run("scope", folder / "domain", folder / "problem", "--engine", "native").out
    assert scope.count("(static (place ") == 1
    assert "?place-arg1 ?place-place - place" in scope


@pytest.mark.parametrize(
    ("declared", "said"),
    [
        ("(carrying ?v ?x - parcel)", "'carrying' takes 2 arguments, not 1 (it is read as it is"),
        ("(carrying ?x - arm)", "unknown type 'arm'"),
    ],
)
def test_a_slip_in_the_abstract_domain_is_a_warning(folder, run, declared, said):
    folder.change("domain/abs", "(carrying ?x - parcel)", declared)
    result = folder.validate(run)
    assert (result.code, result.out) == (0, VALID)
    assert result.err.startswith(f"warning: {folder / 'domain/abs'}:")
    assert said in result.err


@pytest.mark.parametrize("with_file", [True, False])
def test_parents_on_operators_are_the_operator_hierarchy(folder, with_file):
    clean = folder.domain()
    parents = {"drive": "(nil ())", "load": "(take (?x ?p))", "unload": "(give (?x ?p))"}
    for name, parent in parents.items():
        folder.change("domain/concrete", f":action {name}", f":action {name} :parent {parent}")
    folder.change("domain/hierarchies", OPERATOR_RULES, "")
    if not with_file:
        (folder / "domain/hierarchies").unlink()
    assert folder.domain().hierarchy.operators == clean.hierarchy.operators
    assert folder.domain().abstract == clean.abstract


def test_deletes_apply_before_adds(folder, run):
    """Each `unload` needs `online`, adds it, and then deletes it."""
    effect = folder.domain().concrete.operators_named["unload"][0].effect
    assert [str(literal) for literal in effect[:2]] == ["(online ?v)", "(not (online ?v))"]
    assert folder.validate(run).out == VALID


def test_inequality_holds_under_strips_and_a_precondition_may_be_empty(folder, run):
    folder.change("plan", "(drive v hub town)", "(drive v hub hub) (drive v hub town)")
    assert "(not (= hub hub)) does not hold" in folder.validate(run).out
    folder.change("domain/concrete", "(and (at ?v ?from) (not (= ?from ?to)))", "()")
    assert folder.validate(run).out == "valid: 8 steps\n"


def test_a_scope_with_another_temporal_symbol_does_not_match(folder, run):
    folder.change("schema", "(init (waiting ?parcel", "(static (waiting ?parcel")
    result = folder.match(run, "--explain")
    assert result.code == 1
    assert "no schema fits" in result.out
    assert "(static (waiting " in result.out
    assert "(init (waiting " in result.out


def test_a_steps_purpose_is_kept_apart_from_its_features(folder):
    take, give = folder.read("schema").steps
    assert take.goal == give.goal == KeyProperty(END, "delivered", ("?x", "?town"))
    assert (len(take.features), len(give.features)) == (1, 0)


def test_reserved_words_are_ordinary_names_elsewhere(folder):
    for name in ("domain/concrete", "problem"):
        folder.change(name, "depot", "goal")
    folder.change("problem", "hub", "end")
    folder.change("domain/concrete", "?p - place) (at", "?end - place) (at")
    assert folder.read("problem").static == {Atom("goal", ("end",))}
    assert folder.domain().concrete.predicates[0].parameters == (Parameter("?end", ("place",)),)


@pytest.mark.parametrize("name", ["p.ebpd", "p.ebpd.txt", "p.pddl.ebpd", "p.pddl", "domain.plan"])
def test_a_files_kind_comes_from_its_content(folder, name):
    (folder / "problem").rename(folder / name)
    assert files.find([folder.path], files.Kind.PROBLEM) == [folder / name]
    with pytest.raises(InputError, match=r":2:1: expected an experience, found a problem"):
        files.read_experience(folder / name, folder.domain())
