"""Schemata as TVLA programs: export, and proofs about every run."""
