"""Following a schema in a domain with formulas and conditional effects."""
