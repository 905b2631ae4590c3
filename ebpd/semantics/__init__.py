"""What formulas, actions and the steps of a schema mean."""
