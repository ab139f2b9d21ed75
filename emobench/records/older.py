"""Filling in what earlier releases did not store.

Only here is text read back: the words of a release are fixed, and it stored nothing else.
"""

import re
import shlex
from collections.abc import Iterator

from emobench.records.base import Json, as_json
from emobench.records.findings import (
    BASELINES,
    CONFOUNDS,
    EARLIER_PROCESSING,
    LEAKS,
    REMEDIES,
    UNDECLARED_ACCESS,
    UNTIMED,
    Finding,
    Status,
)
from emobench.records.labels import RunLabel

# Anchored, as the names of users' files, columns and classes may hold any words.
_EXCLUSION = re.compile(
    r"^(In the test dataset: |For the selector: )*("
    r"Left (out|aside)[ :]|Partial download: |Found \d+ of the \d+ participants"
    r"|Columns of .+ that are not used: |Flat padding at the end|Interpolated the channels"
    r"|Bad spans leave no window|Trials last 60 s, not 63 s|Subjects with fewer than three sessions"
    r"|\d+ trials have no baseline, so |Read \S+, and left aside |\S+ cannot be read, so \S+ was\."
    r"|The test rows of .+, so those subjects are left out|\S+(?i:\.cnt|\.mat|\.npz) lacks "
    r"|\S+ ends early, and lacks |\S+ has \d+ trials, not 40|.+ has \d+ of the \d+ samples recorded"
    r"|.+ has none of (dataset\.events, but|the chosen events\.)"
    r"|.+ marks .+ as bad, which the reference and ICA leave out|.+ is cropped as in training; "
    r"|.+ has (windows that touch a span|trials that are too short|no baseline, so its first) )"
)
_LATER_LEAKS = ("duplicate_samples", "prefitted")


def run(stored: Json) -> Json:
    """Bring a result up to date."""
    today = _judged(header(stored))
    today["folds"] = list(map(with_note_kinds, stored["folds"]))
    if "unit_names" not in stored and stored["chance"]["unit"] == "subject":
        today["unit_names"] = list(stored["subjects"])  # the scores were stored in this order
    if "shuffled_between" not in stored["data"] and stored["settings"]["control"] != "none":
        today["data"] = stored["data"] | {"shuffled_between": "the trials of each subject"}
    return today


def header(stored: Json) -> Json:
    """Bring up to date what results and kept models have in common."""
    today = _with_label(with_note_kinds(stored))
    return {"code_digest": str(stored["versions"])} | today


def audit(stored: Json) -> Json:
    """Bring an audit up to date."""
    arms = {role: own and _judged(own) for role, own in stored["arms"].items()}
    fixes = [own | {"arm": own["arm"] and _judged(own["arm"])} for own in stored["mends"]]
    return _with_label(stored) | {"arms": arms, "mends": fixes}


def with_note_kinds(stored: Json) -> Json:
    """Give notes their topics. Where the words do not tell, the topic stays unknown."""
    notes = stored.get("notes", [])
    if len(stored.get("note_kinds", ())) == len(notes):
        return stored
    topics = ("exclusion" if _EXCLUSION.search(note) else "unknown" for note in notes)
    return stored | {"note_kinds": [{"code": "uncoded", "topic": topic} for topic in topics]}


def _with_label(stored: Json) -> Json:
    if "label" in stored:
        return stored
    title, *parts = stored["name"].split(" | ")
    method, _, dataset = title.rpartition(" on ")
    words = shlex.split(stored["command"]) if stored["command"].startswith("emobench ") else []
    overrides = [word for word in words if "=" in word or word.startswith("~")]
    last = f" {parts[-1]} " if parts else ""
    details = [own.lstrip("+") for own in overrides if f" {own.lstrip('+')} " in last]
    label = RunLabel(
        method=method,
        dataset=dataset,
        cell=parts[:-1] if details else parts,
        details=details,
        overrides=overrides,
    )
    return stored | {"label": as_json(label)}


def _judged(stored: Json) -> Json:
    chance = stored["chance"]
    plain = {"bar": chance["level"], "against_level": chance["against_chance"]}
    today = stored | {"chance": plain | chance}
    if "findings" not in stored:
        today["findings"] = as_json([*_leak_findings(stored), *_blind_findings(stored)])
    return today


def _leak_findings(stored: Json) -> Iterator[Finding]:
    def leak(code: str, status: Status, message: str, remark: str | None = None) -> Finding:
        return Finding(check=code, kind="leak", status=status, message=message, remark=remark)

    data = stored.get("data", {})
    for code in LEAKS:
        if code in stored["leaks"]:
            yield leak(code, "failed", stored.get("leak_causes", {}).get(code, ""))
        elif code in _LATER_LEAKS and "leak_causes" not in stored:
            message = "Repeated signal and estimators that arrive fitted were not checked."
            yield leak(code, "not_checked", message)
        elif code == "prefitted" and data.get("pretraining") == "unknown":
            message = "What the starting weights were trained on could not be checked."
            yield leak(code, "not_checked", message, "pretrained on unknown data")
        else:
            yield leak(code, "passed", "")
    if data.get("provided"):
        message = "The publisher's processing of the features could not be checked."
        yield leak(EARLIER_PROCESSING, "not_checked", message)
    if "access" not in stored:
        message = "Adaptation to the test windows was not checked."
        yield Finding(check=UNDECLARED_ACCESS, kind="limit", status="not_checked", message=message)


def _blind_findings(stored: Json) -> Iterator[Finding]:
    if "confounds" not in stored:
        for code in CONFOUNDS:
            yield Finding(
                check=code,
                kind="confound",
                status="not_checked",
                message="The run was not checked for confounds.",
                withholds_pass=True,
            )
        return
    half_way = (1 + stored["chance"]["level"]) / 2
    for code in BASELINES:
        score, message = stored["blind"].get(code), ""
        status: Status = "not_applicable" if score is None else "passed"
        if code in stored["confounds"] or (code not in CONFOUNDS and (score or 0) >= half_way):
            status = "failed"
        elif code == "time" and code in stored["blind_unknown"]:
            status = "not_checked"
            message = UNTIMED
        yield Finding(
            check=code,
            kind="confound" if code in CONFOUNDS else "limit",
            status=status,
            message=message,
            score=score,
            remedy=REMEDIES.get(code) if status == "failed" else None,
        )
