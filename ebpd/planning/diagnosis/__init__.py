"""Why a schema finds no plan."""
