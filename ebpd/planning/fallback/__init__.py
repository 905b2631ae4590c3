"""Fast Downward and Kairos, for problems that no schema serves."""
