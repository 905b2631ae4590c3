"""Indexed relations and conjunctive queries. Nothing here knows of planning."""
