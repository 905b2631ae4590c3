"""The paper's experiments, with schemata learned from the authors' experiences."""

from dataclasses import replace

import authors
import pytest

from ebpd import generators
from ebpd.learning.learner import learn
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text


@pytest.fixture(params=[False, True], ids=["as-published", "disguised"])
def setting(request, shared):
    """In disguise, the experiences have other names too."""

    def load(name):
        library, problems = authors.library(shared, name), authors.problems(shared, name)
        if not request.param:
            return library, problems
        domain, home = library.domain, shared / "data/ebpd" / name
        folder = home / authors.EXPERIENCES.get(name, "experiences")
        library = Library(domain)
        for number, path in enumerate(files.find([folder], files.Kind.EXPERIENCE), 1):
            shown = files.read_experience(path, domain)
            names = authors.renaming(shown.problem, number)
            plan = tuple(action.bind(names) for action in shown.plan)
            shown = replace(shown, problem=authors.renamed(shown.problem, names), plan=plan)
            library.add(learn(domain, shown, "native", str(number)).schema)
        return library, {
            key: files.parse(authors.disguised_text(problem, seed), key, domain)
            for seed, (key, problem) in enumerate(problems.items())
        }

    return load


def test_stacking_matches_one_schema_and_is_no_longer_than_the_paper(shared, setting):
    library, problems = setting("stacking-blocks")
    rows = authors.table(shared, "stacking-blocks")
    assert len(rows) == 60
    for name, experience, length, *_ in rows:
        assert [schema.name for schema in library.retrieve(problems[name])] == [experience]
        assert len(authors.solve(library, problems[name]).plan) <= int(length)


def test_rover_plans_are_about_as_short_as_lama_firsts(shared, setting):
    library, problems = setting("rover")
    rows = authors.table(shared, "rover")
    results = [authors.solve(library, problems[row[0]]) for row in rows]
    assert [result.schema for result in results] == [row[1] for row in rows]
    assert sum(len(result.plan) for result in results) <= 1.1 * sum(int(row[2]) for row in rows)


@pytest.mark.parametrize(("name", "number"), [("cafe", 2), ("satellite", 21)])
def test_cafe_and_satellite_are_solved(setting, name, number):
    library, problems = setting(name)
    assert sum(bool(authors.solve(library, problem)) for problem in problems.values()) == number


def test_the_inner_of_two_nested_scopes_comes_first(shared):
    problems = authors.problems(shared, "cafe").values()
    found = [[s.name for s in authors.library(shared, "cafe").retrieve(p)] for p in problems]
    assert found == [["1", "2"], ["2"]]


def test_tvla_matches_as_the_native_engine_does(shared, tvla):
    library, problems = (
        authors.library(shared, "stacking-blocks"),
        authors.problems(shared, "stacking-blocks"),
    )
    some = list(problems.values())[::5]
    assert library.match(some, "tvla") == ("tvla", library.match(some, "native").schemata)


EQUAL = [(n, n) for n in range(2, 41)]
UNEQUAL = [(b, r) for b in (1, 2, 3, 7, 40) for r in (1, 2, 3, 7, 40)]


@pytest.mark.parametrize(
    ("schema", "variant", "sizes"),
    [
        ("1", "table", EQUAL + UNEQUAL),
        ("2", "reversed", EQUAL + UNEQUAL),
        ("3", "alternating-blue", EQUAL),
        ("4", "alternating-red", EQUAL),
    ],
)
def test_each_stacking_class_is_solved_at_every_size(shared, schema, variant, sizes):
    learned = authors.library(shared, "stacking-blocks")
    library = Library(learned.domain, [each for each in learned.schemata if each.name == schema])
    for blue, red in sizes:
        problem = generators.module("stacking-blocks").problem(variant, blue, red)
        result = authors.solve(library, problem)
        assert (result.schema, result.reasons) == (schema, ()), (blue, red)


@pytest.mark.parametrize("name", ["stacking-blocks", "rover", "cafe", "satellite"])
def test_a_learned_schema_survives_writing_and_reading(shared, name):
    library = authors.library(shared, name)
    for schema in library.schemata:
        assert files.parse(to_text(schema), "schema", library.domain) == schema


@pytest.mark.parametrize("name", ["rover", "satellite"])
def test_the_authors_own_schemata_plan(shared, name):
    domain = authors.library(shared, name).domain
    library = Library(domain, files.read_schemata([shared / "data/ebpd" / name], domain))
    assert all(authors.solve(library, p) for p in authors.problems(shared, name).values())


@pytest.mark.parametrize("name", ["stacking-blocks", "rover"])
def test_an_outside_validator_accepts_the_plans_for_the_pddl_twins(shared, name):
    from unified_planning.engines import SequentialPlanValidator, ValidationResultStatus
    from unified_planning.io import PDDLReader

    twins, reader = shared / "data/ebpd" / name / "pddl", PDDLReader()
    library = authors.library(shared, name)
    first_of_class = {row[1]: row[0] for row in reversed(authors.table(shared, name))}
    for key in first_of_class.values():
        result = authors.solve(library, authors.problems(shared, name)[key])
        twin = reader.parse_problem(twins / "domain.pddl", twins / f"{files.stem(key)}.pddl")
        whole, cut = str(result), "\n".join(map(str, result.plan[:-1]))
        for text, status in (
            (whole, ValidationResultStatus.VALID),
            (cut, ValidationResultStatus.INVALID),
        ):
            plan = reader.parse_plan_string(twin, text)
            assert SequentialPlanValidator().validate(twin, plan).status == status
