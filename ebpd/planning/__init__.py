"""Following a schema to a plan, and validating plans."""
