"""Adding a schema to a folder of them."""

from pathlib import Path

from ebpd import output
from ebpd.model.schema import Schema
from ebpd.syntax.printer import to_text


def store(schema: Schema, folder: Path) -> Path:
    """The file is named after the schema, and numbered if another file has that name."""
    return output.add(folder / f"{output.file_name(schema.name)}.ebpd", to_text(schema))
