"""The commands in the README and the tutorial, run as printed with the package from a wheel."""

import inspect
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ebpd

ROOT = Path(__file__).parents[1]


def blocks(name):
    return re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / name).read_text(), re.M | re.S)


@pytest.fixture(scope="module")
def shell(tmp_path_factory):
    """A shell in an empty folder, on a machine with no TVLA."""
    home = tmp_path_factory.mktemp("home")
    install = [
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        home / "site",
    ]
    subprocess.run([sys.executable, "-m", "pip", *install, ROOT], check=True, capture_output=True)
    environment = {key: value for key, value in os.environ.items() if key != "TVLA_HOME"} | {
        "HOME": str(home),
        "XDG_DATA_HOME": str(home),
        "PYTHONPATH": str(home / "site"),
        "PATH": os.pathsep.join(
            [str(home / "site/bin"), str(Path(sys.executable).parent), os.environ["PATH"]]
        ),
    }

    def run(script, folder):
        return subprocess.run(
            ["sh", "-ec", script],
            cwd=folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    assert run("python -c 'import ebpd; print(ebpd.__file__)'", home).stdout.startswith(str(home))
    return run


def follow(shell, name, folder):
    """Each `text` block is the output of the commands before it."""
    output, ran = None, 0
    for kind, text in blocks(name):
        if kind == "text":
            assert re.sub(r"(?m)^.*: still \w+ \(\d+ s\)\n", "", output) == text
        elif kind == "sh" and not re.search(r"^(scripts/|pip |ebpd-tvla tvla )", text, re.M):
            done = shell(text, folder)
            assert done.returncode == 0, done.stdout
            output, ran = done.stdout, ran + 1
    assert ran
    return output


def test_the_tutorial_and_the_api_examples_work_as_printed(shell, tmp_path):
    follow(shell, "docs/tutorial.md", tmp_path)
    program, printed = (
        "".join(text for kind, text in blocks("docs/api.md") if kind == wanted)
        for wanted in ("python", "text")
    )
    assert shell(f"python - <<'END'\n{program}END", tmp_path).stdout == printed


def test_the_api_page_gives_each_function_as_it_is():
    page = (ROOT / "docs/api.md").read_text()
    for name in filter(str.islower, ebpd.__all__):
        signature = inspect.signature(getattr(ebpd, name))
        plain = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
        assert f"`{name}{inspect.Signature(plain)}`".replace("'", '"') in page


def test_the_readme_works_as_printed(shell, tmp_path):
    shutil.copytree(ROOT / "examples/workshop", tmp_path, dirs_exist_ok=True)
    assert follow(shell, "README.md", tmp_path)


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.*?\]\(docs/(.*?)\)", (ROOT / "README.md").read_text(), re.M)
    assert sorted(listed) == sorted(page.name for page in ROOT.glob("docs/*.md"))


def test_with_no_tvla_classify_names_its_engine_and_says_how_to_add_it(shell, tmp_path):
    said = shell("ebpd-tvla classify rover", tmp_path).stdout
    assert said.startswith("50 problems in 12 classes (engine: native)")
    assert "ebpd-tvla tvla install" in said
    assert shell("ebpd-tvla classify rover --engine tvla", tmp_path).returncode == 3


def test_the_readmes_script_runs_the_main_job():
    if Path(sys.prefix).resolve() != (ROOT / ".venv").resolve() or not shutil.which("bash"):
        pytest.skip("it would install into .venv; run the tests with scripts/test")
    line = re.search(r"^scripts/run .*", (ROOT / "README.md").read_text(), re.M)[0]
    done = subprocess.run(line, shell=True, cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.startswith("50 problems in 12 classes")


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda p: p.name
)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text().lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]


def test_the_fleets_page_works_as_printed(shell, tmp_path):
    shutil.copytree(ROOT / "domains/machine-shop", tmp_path, dirs_exist_ok=True)
    assert follow(shell, "docs/fleets.md", tmp_path).startswith("valid")
    assert (tmp_path / "shop.svg").read_text().startswith("<svg")


def test_the_ros_page_works_as_printed(shell, tmp_path):
    shutil.copytree(ROOT / "examples/workshop", tmp_path, dirs_exist_ok=True)
    follow(shell, "docs/ros.md", tmp_path)
    check = shell("overlay/lib/popf/popf check_domain.pddl check_problem.pddl", tmp_path)
    assert "Solution Found" in check.stdout
