"""What to do with the channels and spans that a recording marks as bad."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from emobench.errors import require_choice
from emobench.formats.marks import bridged, interpolated
from emobench.formats.signals import Recording


@dataclass(frozen=True)
class Marks:
    """The settings `dataset.bad_channels` and `dataset.bad_spans`."""

    channels: str = "drop"
    spans: str = "drop"

    def __post_init__(self) -> None:
        require_choice("dataset.bad_channels", self.channels, ("drop", "interpolate", "keep"))
        require_choice("dataset.bad_spans", self.spans, ("drop", "keep"))

    def apply(self, recording: Recording, name: str, classes: Collection[str] = ()) -> Recording:
        """Leave only the marks that are to be honoured. One of `classes` may be called bad."""
        events = [replace(e, bad=False) if e.name in classes else e for e in recording.events]
        kept = tuple(event for event in events if not event.bad or self.spans == "drop")
        recording = bridged(replace(recording, events=kept))
        if self.channels == "interpolate":
            return interpolated(recording, name)
        return replace(recording, bad_channels=()) if self.channels == "keep" else recording
