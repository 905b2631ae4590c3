"""Carrying out a plan in a world where actions fail and things move."""
