"""All that each release offered is still there. A new optional argument or key breaks nothing."""

from pathlib import Path

import interface
import pytest

FIXTURES = Path(__file__).parents[1] / "fixtures"
RELEASES = ("0.1.0", "0.2.0")
TVLA_KEYS = ("json tvla", "json verify")
TVLA_ATTRIBUTES = ("python verification.", "python finding.", "python refutation.")


def lost(offered, start, but=()):
    """The lines of the releases that begin with `start`, and are not offered now."""
    released = {
        (release, line)
        for release in RELEASES
        for line in (FIXTURES / f"interface-{release}.txt").read_text().splitlines()
        if line.startswith(start) and not line.startswith(but)
    }
    assert released
    offered = set(offered)
    return sorted((release, line) for release, line in released if line not in offered)


def test_functions_classes_arguments_and_attributes():
    assert not lost([*interface.functions(), *interface.attributes()], "python", TVLA_ATTRIBUTES)


def test_commands_and_flags():
    assert not lost(interface.flags(), "command")


def test_json_keys(tmp_path):
    assert not lost(interface.json_keys(tmp_path), "json", TVLA_KEYS)


@pytest.mark.usefixtures("tvla")
def test_attributes_and_json_keys_that_need_tvla(tmp_path):
    assert not lost(interface.tvla_attributes(), TVLA_ATTRIBUTES)
    assert not lost(interface.tvla_json_keys(tmp_path), TVLA_KEYS)
