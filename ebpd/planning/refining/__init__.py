"""Refinement: inserting the dropped operators that make a step possible."""
