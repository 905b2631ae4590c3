"""Regenerate the ANTLR parsers from grammars/. With --check, only say whether they are current."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TARGETS = {
    "ebpd/syntax/_generated": ["EbpdLexer.g4", "EbpdParser.g4"],
    "tvla_bridge/_generated": ["Tvs.g4"],
}


def generate(grammars: list[str]) -> dict[str, str]:
    """The Python files that ANTLR makes from the grammars, by name."""
    antlr = shutil.which("antlr4", path=Path(sys.executable).parent) or "antlr4"
    with tempfile.TemporaryDirectory() as folder:
        options = ["-Dlanguage=Python3", "-no-listener", "-Werror", "-o", folder]
        subprocess.run([antlr, *options, *grammars], cwd=ROOT / "grammars", check=True)
        return {path.name: path.read_text("utf-8") for path in Path(folder).glob("*.py")}


def main() -> int:
    stale = []
    for target, grammars in TARGETS.items():
        for name, text in generate(grammars).items():
            path = ROOT / target / name
            if not path.exists() or path.read_text("utf-8") != text:
                stale.append(f"{target}/{name}")
                if "--check" not in sys.argv:
                    path.write_text(text, "utf-8")
    if stale and "--check" in sys.argv:
        print(f"Out of date: {', '.join(stale)}. Run scripts/generate_parsers.py.")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
