"""Experience-based planning domains."""
