"""The parts of `result.json` that follow from the folds."""

from collections.abc import Mapping, Sequence
from typing import Any

from emobench.files import digest
from emobench.leaks.ledger import LEAKS
from emobench.scoring.metrics import average, confusion
from emobench.scoring.predictions import Predictions, lacking_a_class
from emobench.scoring.uncertainty import uncertainty

_PER_ROW = ("majority", "predicted", "scores")
_PLACE = ("fold", "subject", "session", "trial", "window")


def summarise(predictions: Predictions, records: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """Return the parts of `result.json` that follow from the folds."""
    headline, subjects, pooled_headline = predictions.headline()
    pooled, trials = predictions.scored(), predictions.by_trial()
    per_trial = (
        trials.scored() if pooled_headline else average(trials.scored_by("subject").values())
    )

    notes = []
    if lacking := lacking_a_class(subjects):
        notes.append(
            f"The test rows of {lacking} of {len(subjects)} subjects lack a class, so "
            + (
                "scores are pooled over all windows, not averaged over subjects."
                if pooled_headline
                else "those subjects are left out of the scores that need every class."
            )
        )
    if pooled["balanced_accuracy"] is None:
        notes.append("A class is in no test part, so scores that need every class are undefined.")
    if stalled := sum(not record["converged"] for record in records):
        notes.append(f"Fitting did not converge in {stalled} folds. Raise model.max_iter.")
    trial_states = [t["state"] for r in records if r["search"] for t in r["search"]["trials"]]
    if failed := trial_states.count("fail"):
        notes.append(f"{failed} of {len(trial_states)} search trials failed; result.json says why.")

    folds = predictions.scored_by("fold")
    y, predicted = (predictions.rows[column].to_numpy() for column in ("label", "predicted"))
    return {
        "headline": "pooled" if pooled_headline else "per_subject",
        "metrics": headline
        | {f"pooled_{name}": value for name, value in pooled.items()}
        | {f"trial_{name}": value for name, value in per_trial.items()},
        **uncertainty(predictions, headline, None if pooled_headline else subjects),
        "leaks": [code for code in LEAKS if any(code in record["leaks"] for record in records)],
        "shared": list(dict.fromkeys(unit for record in records for unit in record["shared"])),
        "devices": sorted({device for record in records for device in record["devices"]}),
        "subjects": subjects,
        "confusion": confusion(y, predicted, len(predictions.classes)).tolist(),
        "roc": predictions.roc(),
        "windows_digest": digest([predictions.rows[column].tolist() for column in _PLACE]),
        "folds": [
            {"name": record["name"], "metrics": folds[record["name"]]}
            | {key: value for key, value in record.items() if key not in _PER_ROW}
            for record in records
        ],
        "notes": notes,
    }
