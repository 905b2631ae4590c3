"""Frozen data: atoms, domains, hierarchies, problems, experiences, structures and schemata."""
