"""Fast Downward, for problems that no schema serves."""
