"""Notes: what a user should know about a run, although it is no error."""

from collections.abc import Iterable
from dataclasses import field, replace
from typing import Literal, Self

from emobench.records.base import record

# An exclusion says that something which was read is not used: trials, samples, channels or files.
Topic = Literal["exclusion", "data", "settings", "method", "score", "unknown"]


class Note(str):
    """A sentence with a code and a topic, by which code tells notes apart without reading them."""

    code: str
    topic: Topic

    def __new__(cls, code: str, topic: Topic, text: str) -> Self:
        note = super().__new__(cls, text)
        note.code, note.topic = code, topic
        return note

    def __getnewargs__(self) -> tuple[str, Topic, str]:  # type: ignore[override]
        return self.code, self.topic, str(self)

    @classmethod
    def of(cls, text: str) -> "Note":
        """Take a note as it is, and plain text, as from a user's reader, as of unknown topic."""
        return text if isinstance(text, Note) else cls("uncoded", "unknown", text)

    def reworded(self, text: str) -> "Note":
        """Return a note of the same kind with other words."""
        return Note(self.code, self.topic, text)


@record
class NoteKind:
    """What a note is about."""

    code: str
    """Names the kind of note, whatever its words."""
    topic: Topic
    """An `exclusion` says that something which was read is not used."""


@record
class Noted:
    """A record that holds notes."""

    notes: list[str] = field(default_factory=list)
    """What the user was told, in words."""
    note_kinds: list[NoteKind] = field(default_factory=list)
    """What each of the `notes` is about, in the same order."""

    @property
    def coded_notes(self) -> list[Note]:
        """The notes with their codes and topics."""
        pairs = zip(self.note_kinds, self.notes, strict=True)
        return [Note(kind.code, kind.topic, text) for kind, text in pairs]

    def with_notes(self, more: Iterable[str]) -> Self:
        """Return the record with more notes."""
        notes = [*self.coded_notes, *map(Note.of, more)]
        kinds = [NoteKind(code=note.code, topic=note.topic) for note in notes]
        return replace(self, notes=list(map(str, notes)), note_kinds=kinds)
