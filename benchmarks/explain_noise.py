"""How often `emobench explain` finds something in a signal that holds nothing.

python -m benchmarks.explain_noise
"""

import tempfile
from pathlib import Path

import numpy as np

from emobench.config.job import Job
from emobench.explain.explainer import explain

N_STUDIES = 40
NOISE = (
    *("dataset.effect=0", "dataset.n_trials=20", "dataset.seconds=8", "track=false", "n_jobs=1"),
    "preprocess.channels=[F3,F4,C3,C4,P3,P4,O1,O2]",
)
DESIGNS = {
    "across 8 subjects": ("protocol=loso",),
    "within 8 subjects": ("protocol=kfold", "protocol.scope=per_subject", "protocol.n_splits=3"),
    "one subject": ("protocol=kfold", "protocol.n_splits=3", "dataset.subjects=1"),
}


def main():
    with tempfile.TemporaryDirectory() as home:
        for name, design in DESIGNS.items():
            studies = []
            for seed in range(N_STUDIES):
                job = Job.compose([*NOISE, *design, f"dataset.seed={seed}", f"home={home}"])
                studies.append(explain(job, Path(home, "out"), repeats=5, shuffles=0)[0].drops)
            drops = [own for study in studies for own in study]
            found = [
                sum(any(own.stands_out and own.kind == kind for own in study) for study in studies)
                for kind in ("channel", "band")
            ]
            print(
                f"{name}: mean drop {np.mean([own.drop for own in drops]):.4f}; "
                f"{np.mean([own.low <= 0 <= own.high for own in drops]):.1%} of intervals hold 0; "
                f"of {N_STUDIES} studies, {found[0]} found a channel and {found[1]} a band"
            )


if __name__ == "__main__":
    main()
