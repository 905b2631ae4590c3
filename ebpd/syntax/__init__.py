"""Text to model and back. The grammars in `grammars/` define the syntax."""
