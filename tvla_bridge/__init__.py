"""A Python binding for the TVLA engine. It knows nothing of planning."""
