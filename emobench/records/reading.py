"""Stored JSON to records, whichever release wrote it.

Decoding drops unknown keys, so a stored file is never written again from a decoded record.
"""

from typing import Any, TypeVar

import msgspec

from emobench.records import older
from emobench.records.audits import AUDIT_FORMAT, AuditRecord
from emobench.records.base import Json
from emobench.records.folds import FoldAnswers, FoldRecord, StoredFold
from emobench.records.models import MODEL_FORMAT, ModelRecord
from emobench.records.runs import RESULT_FORMAT, RunRecord

Kind = TypeVar("Kind")


class UnreadableError(ValueError):
    """A stored value is not the record that it should be."""


class NewerFormatError(UnreadableError):
    """A later release wrote it, in a format that this one does not know."""

    def __init__(self, found: int, newest: int) -> None:
        super().__init__(f"it has format {found}, and this emobench reads up to {newest}")


def read_run(stored: Any) -> RunRecord:
    """Decode a `result.json`."""
    return _decoded(stored, RunRecord, older.run, RESULT_FORMAT)


def read_audit(stored: Any) -> AuditRecord:
    """Decode an `audit.json`."""
    return _decoded(stored, AuditRecord, older.audit, AUDIT_FORMAT)


def read_model(stored: Any) -> ModelRecord:
    """Decode a `model.json`."""
    return _decoded(stored, ModelRecord, older.header, MODEL_FORMAT)


def read_fold(stored: Json) -> StoredFold:
    """Decode a stored fold."""
    fit = converted(older.with_note_kinds(stored), FoldRecord)
    return StoredFold(fit=fit, answers=converted(stored, FoldAnswers))


def converted(value: Any, kind: type[Kind]) -> Kind:
    """Decode JSON values that have today's form."""
    try:
        return msgspec.convert(value, kind)
    except msgspec.ValidationError as error:
        raise UnreadableError(str(error)) from None


def _decoded(stored: Any, kind: type[Kind], upgrade: Any, newest: int) -> Kind:
    if not isinstance(stored, dict) or not isinstance(found := stored.get("format"), int):
        raise UnreadableError("it names no format")
    if found > newest:
        raise NewerFormatError(found, newest)
    try:
        today = upgrade(stored)
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise UnreadableError(f"{error} is missing or malformed") from None
    return converted(today, kind)
