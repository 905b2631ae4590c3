"""Teaching: a demonstration taken step by step, and what it adds to the schemata of its task."""
