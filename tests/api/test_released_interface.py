"""All that release 0.1.0 offered is still there."""

from pathlib import Path

import interface

RELEASED = (Path(__file__).parents[1] / "fixtures/interface-0.1.0.txt").read_text().splitlines()
NEED_TVLA = ("json tvla", "json verify")


def released(start):
    lines = {line for line in RELEASED if line.startswith(start)}
    assert lines
    return lines


def test_functions_classes_arguments_and_attributes():
    assert released("python") <= {*interface.functions(), *interface.attributes()}


def test_commands_and_flags():
    assert released("command") <= set(interface.flags())


def test_json_keys(tmp_path):
    assert released("json") - released(NEED_TVLA) <= set(interface.json_keys(tmp_path))


def test_json_keys_of_the_commands_that_need_tvla(tmp_path, tvla):
    assert released(NEED_TVLA) <= set(interface.tvla_json_keys(tmp_path))
