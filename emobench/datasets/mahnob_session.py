"""MAHNOB-HCI's `session.xml`, which describes one trial."""

import io
from dataclasses import dataclass
from pathlib import Path

from defusedxml import DefusedXmlException, ElementTree

from emobench.datasets.gated import on_scale
from emobench.errors import DamagedFileError, damaged

MOST_XML_BYTES = 2**20
MOST_XML_DEPTH = 32
SCALE = (1.0, 9.0)
EMOTIONS = (  # by `feltEmo`
    *("neutral", "anger", "disgust", "fear", "joy", "sadness", "surprise"),
    *("scream", "bored", "sleepy", "unknown", "amusement", "anxiety"),
)

_RATING_ATTRIBUTES = {"valence": "feltVlnc", "arousal": "feltArsl", "dominance": "feltCtrl"}


@dataclass(frozen=True)
class Session:
    """What the publisher calls a session: one person watching and rating one clip."""

    subject: int
    number: int
    clip: str
    ratings: dict[str, float]
    emotion: str | None


def rated_session(path: Path) -> Session | None:
    """Describe the trial, or return None for a neutral or tagging trial, which has no ratings."""
    session, subject = _attributes(path)
    given = {name: key for name, key in _RATING_ATTRIBUTES.items() if session.get(key)}
    if not given:
        return None

    def number(attributes: dict[str, str], key: str, below: float = 10**6) -> int:
        text = attributes.get(key, "").strip()
        if not (text.isdecimal() and float(text) < below):
            raise DamagedFileError(
                f"{path}: {key}={text!r:.40} is not a whole number under {below}. "
                "Use the publisher's file."
            )
        return int(float(text))

    felt = session.get("feltEmo")
    return Session(
        subject=number(subject, "id"),
        number=number(session, "sessionId"),
        clip=session.get("mediaFile", ""),
        ratings=on_scale({name: number(session, key) for name, key in given.items()}, SCALE, path),
        emotion=EMOTIONS[number(session, "feltEmo", below=len(EMOTIONS))] if felt else None,
    )


def _attributes(path: Path) -> tuple[dict[str, str], dict[str, str]]:
    """Return the attributes of the `session` element and of its `subject`."""
    try:
        with path.open("rb") as file:
            content = file.read(MOST_XML_BYTES + 1)
        if len(content) > MOST_XML_BYTES:
            raise _refused(path, f"is larger than the limit of {MOST_XML_BYTES // 2**20} MiB")
        depth = 0
        for event, element in ElementTree.iterparse(io.BytesIO(content), ("start", "end")):
            depth += 1 if event == "start" else -1
            if depth > MOST_XML_DEPTH:
                raise _refused(path, f"nests deeper than the limit of {MOST_XML_DEPTH} levels")
            root = element  # the last element to end
    except DamagedFileError:
        raise
    except DefusedXmlException:
        raise _refused(path, "declares XML entities, which are not expanded") from None
    except (ElementTree.ParseError, OSError, LookupError, ValueError) as error:
        raise damaged(path, error) from error
    subject = root.find("subject")
    return root.attrib, {} if subject is None else subject.attrib


def _refused(path: Path, fault: str) -> DamagedFileError:
    return DamagedFileError(f"{path} {fault}. Use the publisher's file.")
