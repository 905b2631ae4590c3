"""Translation to TVLA programs, verification, and the audit of scopes."""
