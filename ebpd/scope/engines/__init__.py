"""The three engines of abstraction and embedding: native, TVLA and Z3."""
