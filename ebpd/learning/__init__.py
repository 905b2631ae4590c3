"""From one experience to an activity schema, one module a stage."""
