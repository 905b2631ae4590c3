"""Start times for the actions of a sequential plan, as early as PDDL 2.1 allows."""
