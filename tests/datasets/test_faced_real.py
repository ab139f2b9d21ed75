"""The real text files of FACED's open copy, with generated signals."""

import shutil

import numpy as np
import pandas as pd
import pytest

from emobench.datasets.bids import Bids
from emobench.datasets.faced import Faced
from emobench.datasets.own.cuts import cuts_of
from tests.datasets.faced_files import stem, write_bdf
from tests.running import run


def table_of(file):
    return pd.read_csv(file, sep="\t", dtype=str, keep_default_na=False, encoding="utf-8-sig")


@pytest.fixture
def root(real_data, tmp_path):
    return shutil.copytree(real_data / "nemar_faced", tmp_path / "data", copy_function=shutil.copy)


@pytest.mark.slow
def test_the_real_events_give_each_clip_its_class_and_ratings(root):
    for subject in (0, 122):
        start = stem(root, subject)
        start.with_name(f"{start.name}_eeg.bdf").write_bytes(start.name.encode())
    own = {"stimulus_column": "video_index", "rating_columns": {"stress": "Fear"}}
    readers = Faced(str(root), label="emotion"), Bids(str(root), label_column="binary_label", **own)
    for faced, bids in zip(*(reader.find().sources for reader in readers), strict=True):
        rows = table_of(faced.files[1]).query("video_index != 'n/a'")
        emotions = rows["emotion_label"].str.lower().replace("\\", "neutral")
        assert [cut.labels["label"] for cut in cuts_of(faced)] == emotions.tolist()
        for cuts, name, column in ((faced, "liking", "Liking"), (bids, "stress", "Fear")):
            assert [cut.stimulus for cut in cuts_of(cuts)] == rows["video_index"].tolist()
            ratings = [cut.ratings[name] for cut in cuts_of(cuts)]
            assert ratings == pytest.approx(rows[column].astype(float).tolist())


def with_brief_clips(root):
    """Keep the order, ratings and channels, but make each clip a second of noise."""
    for file in sorted(root.glob("sub-*/eeg/*_events.tsv")):
        events = table_of(file).query("video_index != 'n/a'")
        events.assign(onset=range(28), duration=1).to_csv(file, sep="\t", index=False)
        start = str(file).removesuffix("events.tsv")
        names = table_of(f"{start}channels.tsv")["name"]
        noise = np.random.default_rng(int(file.name[4:7])).normal(0, 20, (32, 28 * 250))
        write_bdf(f"{start}eeg.bdf", noise, 250, names)
    return root


@pytest.mark.slow
def test_what_the_other_viewers_ratings_of_a_clip_give(root, tmp_path):
    """These are the figures of docs/faced.md."""
    data = "dataset=faced", f"dataset.path={with_brief_clips(root)}", "dataset.band=null"
    method = "model=majority", "window.seconds=1", "preprocess.channels=[F3,F4]"
    for target, expected in {"valence": 0.759, "arousal": 0.630}.items():
        result = run(tmp_path, *data, *method, f"target={target}")
        assert (result["data"]["n_subjects"], result["data"]["n_trials"]) == (62, 1736)
        assert result["blind"]["stimulus"] == pytest.approx(expected, abs=0.0005)
