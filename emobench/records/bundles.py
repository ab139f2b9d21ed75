"""A bundle's `manifest.json`, and the `sources.json` that a run keeps for it."""

from dataclasses import field

from emobench.records.base import record

BUNDLE_FORMAT = SOURCES_FORMAT = 1
RESULT, PREDICTIONS, AUDIT = "result.json", "predictions.csv", "audit.json"
ROWS, SOURCES = "rows.npz", "sources.json"


@record
class Sources:
    """What the user had written when a run began, without credentials."""

    format: int = SOURCES_FORMAT
    config: str  # the resolved settings as YAML, which unlike JSON keeps numbers as keys
    files: dict[str, str]  # each text, by the place at which a working folder would hold it
    not_kept: list[str] = field(default_factory=list)  # too large, or not text
    changed: list[str] = field(default_factory=list)  # as they held credentials


@record
class Entry:
    """A run or an audit in a bundle, and where it was tracked."""

    run_id: str
    ended: float
    experiments: list[str]


@record
class RunEntry(Entry):
    """A run in a bundle."""

    name: str
    data: dict[str, str]  # the hashes of its recordings, labels and folds
    versions: dict[str, str]
    renamed: bool = False  # whether subjects, trials or folds were named by paths, now hidden
    not_kept: list[str] = field(default_factory=list)  # of the user's files
    changed: list[str] = field(default_factory=list)  # likewise: paths or credentials are hidden


@record
class Manifest:
    """What a bundle holds."""

    format: int = BUNDLE_FORMAT
    made_with: dict[str, str]  # all that its pages depend on
    runs: list[RunEntry]
    audits: list[Entry]
    files: dict[str, str]  # the SHA-256 of every other file
