"""Adding a schema to a folder of them."""

import warnings
from pathlib import Path

from ebpd import output
from ebpd.errors import EbpdWarning, InputError, InternalError
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text


def store(schema: Schema, folder: Path, domain: PlanningDomain) -> Path:
    """The file is named after the schema, and numbered if another file has that name."""
    return output.add(
        folder / f"{output.file_name(schema.name)}.ebpd", checked_text(schema, domain)
    )


def checked_text(schema: Schema, domain: PlanningDomain) -> str:
    """The schema's text, which has been read back as the same schema."""
    text, refusal = to_text(schema), f"the schema {schema.name} is not stored"
    try:
        with warnings.catch_warnings(action="ignore", category=EbpdWarning):
            same = files.parse(text, "its text", domain) == schema
    except InputError as error:
        raise InternalError(f"{refusal}, as it cannot be read back: {error}") from error
    if not same:
        raise InternalError(f"{refusal}, as its text reads back as another schema")
    return text
