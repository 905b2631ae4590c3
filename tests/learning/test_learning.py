from dataclasses import replace

import authors
import pytest

import ebpd
from ebpd import generators
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom
from ebpd.model.schema import Loop
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

STACKING, ROVER = generators.module("stacking-blocks"), generators.module("rover")


def taught(name, experience):
    return learn(ebpd.load(name), experience, "native", "taught").schema


def loops(schema):
    return [item.body for item in schema.plan if isinstance(item, Loop)]


def test_eight_blocks_give_a_blue_loop_then_a_red_one():
    schema = taught("stacking-blocks", STACKING.demonstration("table", 4, 4))
    assert [[step.head.name for step in body] for body in loops(schema)] == [["pick", "stack"]] * 2
    colours = [{fact.name for fact in body[0].guards} & {"blue", "red"} for body in loops(schema)]
    assert colours == [{"blue"}, {"red"}]


def test_eight_blocks_give_the_papers_scope():
    scope = taught("stacking-blocks", STACKING.demonstration("table", 4, 4)).scope
    assert scope.nodes == {"?block-blue", "?block-red", "?pallet", "?pile", "?table"}
    assert scope.summaries == {"?block-blue", "?block-red"}
    assert {str(fact) for fact in scope.definite if len(fact.args) == 2} == {
        "(init (ontable ?block-blue ?table))",
        "(init (ontable ?block-red ?table))",
        "(init (top ?pallet ?pile))",
    }
    assert set(map(str, scope.maybe)) == {
        "(end (on ?block-blue ?pallet))",
        "(end (on ?block-blue ?block-blue))",
        "(end (on ?block-red ?block-blue))",
        "(end (on ?block-red ?block-red))",
        "(end (top ?block-red ?pile))",
    }


@pytest.mark.parametrize("variant", STACKING.VARIANTS)
@pytest.mark.parametrize("each", [2, 3])
def test_a_step_seen_once_between_like_objects_is_a_loop(variant, each):
    schema = taught("stacking-blocks", STACKING.demonstration(variant, each, each))
    library = Library(ebpd.load("stacking-blocks"), [schema])
    assert authors.solve(library, STACKING.problem(variant, 9, 9), outside_scope=True)


def test_an_untidy_demonstration_is_regrouped_by_purpose(shared):
    for schema in authors.library(shared, "rover").schemata:
        (body,) = loops(schema)
        assert len(schema.plan) == 1
        names = " ".join(step.head.name for step in body)
        assert names.count("calibrate") == 1
        assert "calibrate take_image communicate_image_data" in names


def test_a_useless_action_is_left_out():
    tidy = ROVER.demonstration("parked", 3)
    padded = replace(tidy, plan=(*tidy.plan, tidy.plan[0]))
    assert tidy.plan[0].name == "calibrate"
    assert taught("rover", padded) == taught("rover", tidy)


def test_names_and_the_order_of_facts_do_not_change_a_schema():
    shown = STACKING.demonstration("alternating-red", 5, 5)
    names = authors.renaming(shown.problem, 7)
    plan = tuple(action.bind(names) for action in shown.plan)
    other = replace(shown, problem=authors.renamed(shown.problem, names), plan=plan)
    assert to_text(taught("stacking-blocks", other)) == to_text(taught("stacking-blocks", shown))


def test_an_unknown_operator_is_named_with_its_step():
    shown = STACKING.demonstration("table", 2, 2)
    with pytest.raises(ebpd.InputError, match=r"step 1, \(pikup\): .*did you mean 'pickup'"):
        taught("stacking-blocks", replace(shown, plan=(Atom("pikup"), *shown.plan)))


def test_a_plan_that_achieves_nothing_is_refused():
    with pytest.raises(ebpd.InputError, match="achieves no goal"):
        taught("stacking-blocks", replace(STACKING.demonstration("table", 2, 2), plan=()))


def test_learn_adds_files_and_replaces_none(run, tmp_path):
    (tmp_path / "table.ebpd").write_text("; mine")
    for _ in range(2):
        assert (
            run("learn", "stacking-blocks", "table", "-o", tmp_path, "--engine", "native").code == 0
        )
    assert sorted(path.name for path in tmp_path.iterdir()) == ["table-2.ebpd", "table.ebpd"]
    assert (tmp_path / "table.ebpd").read_text() == "; mine"
    assert files.read(tmp_path / "table-2.ebpd").task.name == "stack"


def test_tvla_learns_the_same_schema(tvla):
    shown = STACKING.demonstration("table", 4, 4)
    learned = learn(ebpd.load("stacking-blocks"), shown, "tvla", "taught")
    assert (learned.engine, learned.schema) == ("tvla", taught("stacking-blocks", shown))
