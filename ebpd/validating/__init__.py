"""Replaying plans: in sequence, or in time. It imports nothing of the planner."""
