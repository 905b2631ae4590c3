"""The values of numeric fluents in the planner's state, and arithmetic on them."""
