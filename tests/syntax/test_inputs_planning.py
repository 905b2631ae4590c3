"""Slips and ways of saving, followed through learning and planning."""

import shutil

import pytest
from input_samples import SAMPLES, Folder


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


def learn(folder, run):
    """The outcome, and the texts of the schemata."""
    shutil.rmtree(folder / "learned", ignore_errors=True)
    arguments = [folder / "domain", folder / "experience", "-o", folder / "learned"]
    result = run("learn", *arguments, "--engine", "native")
    return result, [path.read_text("utf-8") for path in (folder / "learned").glob("*")]


def plan(folder, run, schemata="learned"):
    """The outcome of planning, once `validate` has accepted its plan."""
    result = run("plan", folder / "domain", folder / "problem", "--schemata", folder / schemata)
    assert result.code == 0, result.err
    folder.write("plan", result.out)
    assert folder.validate(run).code == 0
    return result


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.upper().replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace(" ", "\xa0\t").replace("\n", "\r").rstrip().encode("latin-1"),
    ],
    ids=["upper case, crlf, utf-16", "odd spaces, cr, latin-1"],
)
def test_saving_again_changes_neither_the_schema_nor_the_plan(tmp_path, run, save):
    folder = Folder(tmp_path / "la tournée (2)")
    clean = learn(folder, run), plan(folder, run), plan(folder, run, "schema")
    for name, text in SAMPLES.items():
        (folder / name).write_bytes(save(text))
    assert (learn(folder, run), plan(folder, run), plan(folder, run, "schema")) == clean


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        ("problem", "(depot hub)", "(depot ?hub)", "it is read as 'hub'"),
        ("domain/abs", "(carrying ?x - parcel)", "(carrying ?v ?x - parcel)", "takes 2 arguments"),
        ("domain/abs", "(carrying ?x - parcel)", "(carrying ?x - arm)", "unknown type 'arm'"),
    ],
)
def test_planning_works_after_a_slip(folder, run, name, old, new, said):
    learn(folder, run)
    clean = plan(folder, run)
    folder.change(name, old, new)
    learn(folder, run)
    result = plan(folder, run)
    assert result.out == clean.out
    assert said in result.err


def test_end_facts_that_the_plan_does_not_reach_are_named(folder, run):
    folder.change("experience", "(end (delivered a town))", "(end (delivered a hub))")
    result, schemata = learn(folder, run)
    assert (result.code, len(schemata)) == (0, 1)
    assert "warning: " in result.err
    assert "(delivered a hub)" in result.err
    assert "(delivered b town)" not in result.err


def test_an_inapplicable_step_that_abstraction_drops_is_a_warning(folder, run):
    folder.change("experience", "(unload v b town)", "(unload v b town) (drive v hub hub)")
    result, schemata = learn(folder, run)
    assert (result.code, len(schemata)) == (0, 1)
    assert f"warning: {folder.place('experience', '(drive v hub hub)')}: " in result.err
    assert plan(folder, run).out.count("(unload ") == 3


def test_an_inapplicable_step_that_abstraction_keeps_is_an_error(folder, run):
    folder.change("experience", "(load v b hub)", "(load  v a hub)")
    result, schemata = learn(folder, run)
    assert (result.code, schemata) == (2, [])
    assert result.err.startswith(f"error: {folder.place('experience', '(load  v')}: ")
    for part in ("step 5", "(load v a hub)", "(waiting a hub)"):
        assert part in result.err


def test_the_planner_keeps_negative_goals(folder, run):
    folder.change("experience", "(:key-properties", "(:key-properties (end (not (at v town)))")
    folder.change("experience", "(unload v b town)", "(unload v b town) (drive v town hub)")
    folder.change("problem", "(delivered c town)", "(delivered c town) (not (at v town))")
    learn(folder, run)
    assert plan(folder, run).out.splitlines()[-2] == "(drive v town hub)"


def test_the_planner_keeps_negative_preconditions_and_costs(folder, run):
    domain = "domain/concrete"
    folder.change(domain, "(depot ?p - place)", "(depot ?p - place) (shut ?a ?b - place)")
    folder.change(domain, "(not (= ?from ?to))", "(not (= ?from ?to)) (not (shut ?from ?to))")
    folder.change(domain, "(:action drive", "(:functions (total-cost)) (:action drive")
    folder.change(domain, "(at ?v ?to)", "(at ?v ?to) (increase (total-cost) 10)")
    folder.change("domain/hierarchies", "(online ?v) : ()", "(online ?v) : () (shut ?a ?b) : ()")
    folder.change("problem", "hub town - place", "hub town detour - place")
    folder.change("problem", "(depot hub)", "(depot hub) (shut hub town)")
    learn(folder, run)
    found = plan(folder, run).out
    assert "(drive v detour town)" in found
    assert found.endswith(f"; cost = {10 * found.count('(drive ')} (general cost)\n")


def test_the_planner_chooses_among_operators_of_one_name(folder, run):
    never = """(:action drive :parameters (?v - van ?from ?to - place)
      :precondition (and (at ?v ?from) (not (online ?v))) :effect (at ?v ?to))"""
    learn(folder, run)
    clean = plan(folder, run)
    folder.change("domain/concrete", "(:action drive", f"{never} (:action drive")
    learn(folder, run)
    assert plan(folder, run).out == clean.out
