"""Planning with quantities: their values, goals on them, and batteries that travel drains."""
