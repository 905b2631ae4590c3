"""Scopes under Z3: their members, their relations and the audit."""
