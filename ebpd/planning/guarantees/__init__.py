"""Using a guarantee: testing its conditions on a problem, and the strategy that was proved."""
