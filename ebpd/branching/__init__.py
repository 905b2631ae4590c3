"""PDDL beyond STRIPS, brought to the literals and STRIPS operators that schemata speak of."""
