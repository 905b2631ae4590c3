"""Made by scripts/generate_parsers.py from grammars/. Do not edit."""
