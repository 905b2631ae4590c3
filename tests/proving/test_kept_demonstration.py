"""The problem that a schema keeps of its demonstration, so that `prove` can try it."""

import re
from random import Random

import pytest
from proof_kinds import KINDS
from proofs import domain_of

from ebpd.learning.learner import learn
from ebpd.learning.storage import checked_text
from ebpd.model.problem import Experience
from ebpd.syntax import files

FACT = re.compile(r"\(= \([^()]*\) [^()]*\)|\([^()]*\)")
each_kind = pytest.mark.parametrize("name", KINDS)


def stored(shown):
    domain = domain_of(shown.domain)
    problem, plan = (files.parse(text, "demo", domain) for text in shown[1:])
    text = checked_text(learn(domain, Experience(problem, plan), "native", "s").schema, domain)
    return problem, text, files.parse(text, "s", domain).demonstrations


def renamed(shown, names):
    def rename(text):
        return re.sub(r"(?<= )[\w-]+", lambda word: names.get(word[0], word[0]), text)

    return shown._replace(problem=rename(shown.problem), plan=rename(shown.plan))


def shuffled(shown, random):
    before, init, after = re.fullmatch(r"(.*\(:init)(.*)(\) \(:goal.*)", shown.problem).groups()
    facts = FACT.findall(init)
    return shown._replace(problem=before + " ".join(random.sample(facts, len(facts))) + after)


@each_kind
def test_it_is_whole_and_shows_neither_the_names_nor_the_order_of_facts(name):
    shown, random = KINDS[name].shown, Random(name)
    problem, text, (kept,) = stored(shown)
    assert sorted(kept.objects.values()) == sorted(problem.objects.values())
    assert len(kept.static | kept.init) == len(problem.static | problem.init)
    assert sorted(kept.values.values()) == sorted(problem.values.values())
    assert stored(shuffled(shown, random))[1] == text
    numbers = random.sample(range(100), len(problem.objects))
    names = {old: f"private{n}" for old, n in zip(problem.objects, numbers, strict=True)}
    _, other, (again,) = stored(renamed(shown._replace(problem=_unnamed(shown.problem)), names))
    assert "private" not in other
    assert again == kept


def _unnamed(problem):
    """The problem's name and the domain's may be an object's too."""
    return problem.replace("(problem p) (:domain d)", "(problem\np) (:domain\nd)")
