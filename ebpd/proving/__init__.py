"""Guarantees: finding conditions under which a schema reaches the goal, and proving it with Z3."""
