"""The files of an explanation, beside those of its run."""

from pathlib import Path

import pandas as pd

from emobench._utils.files import atomic_write, write_json
from emobench.errors import listing
from emobench.explain.records import Explanation
from emobench.records.base import as_json
from emobench.records.runs import RunRecord
from emobench.report.figures.scalp import scalp_map
from emobench.report.figures.style import GREY, drawing
from emobench.report.text.verdict import Verdict
from emobench.storage.csv_files import write_csv

_NUMBERS = ["drop", "low", "high"]


def write_explanation(folder: Path, explanation: Explanation, result: RunRecord) -> None:
    """Write the table, the record and the scalp map."""
    table = pd.DataFrame(map(vars, explanation.drops))[["kind", "name", *_NUMBERS]]
    write_csv(folder / "importance.csv", table.astype(dict.fromkeys(_NUMBERS, float)))
    write_json(folder / "explanation.json", as_json(explanation))

    drops = {own.name: own for own in explanation.drops if own.kind == "channel"}
    channels = [drops[name] for name in result.data.channels]
    # The scale spans the intervals, or it would paint the largest of some noise as a finding.
    reach = max(abs(end or 0) for own in channels for end in (own.drop, own.low, own.high))
    marked = [own.name for own in channels if own.stands_out]
    key = f"Standing out: {listing(marked, 12)}." if marked else "No channel stands out."
    if result.chance.too_few:
        key = f"Too few {result.chance.unit}s for a test."
    remarks = {"synthetic data": result.data.synthetic, "shuffled labels": result.is_control}
    verdict = [*(remark for remark, holds in remarks.items() if holds), Verdict(result).label]
    metric = result.task.primary
    with drawing():
        figure = scalp_map(
            {own.name: own.drop for own in channels},
            f"{'Drop' if metric.higher_is_better else 'Rise'} in {metric.title}",
            reach=reach or 0.01,
            marked=marked,
        )
        lines = result.label.title, "; ".join(verdict), key
        figure.supxlabel("\n".join(lines), fontsize=7, color=GREY, wrap=True)
        for kind in ("png", "pdf"):
            with atomic_write(folder / f"importance.{kind}") as file:
                figure.savefig(file, format=kind)
