import numpy as np
import pandas as pd
import pytest

from emobench.datasets.dreamer import Dreamer
from emobench.datasets.eegmat import Eegmat
from emobench.datasets.synthetic import Synthetic
from emobench.errors import EmobenchError
from emobench.targets import Target

RATED = pd.DataFrame({"valence": [1, 5, 5.01, 9, 2, np.nan], "arousal": [1, 9, 2, 9, 7, 3]})
LABELLED = pd.DataFrame({"label": ["arithmetic", "rest", "rest"]})


def names(target, trials=RATED, dataset=None):
    labelling = target.assign(trials, dataset or Synthetic())
    return [labelling.classes[code] if code >= 0 else None for code in labelling.codes]


@pytest.mark.parametrize(("ties", "tied"), [("low", "low"), ("high", "high"), ("drop", None)])
def test_ties_and_missing_ratings(ties, tied):
    assert names(Target("valence", ties=ties)) == ["low", tied, "high", "high", "low", None]


def test_what_is_left_out_is_said():
    notes = Target("valence", ties="drop").assign(RATED, Synthetic()).notes
    assert notes == [
        "Left out 1 trials that have no valence.",
        "Left out 1 trials rated exactly 5.",
    ]


def test_quadrants_and_a_choice_of_classes():
    assert names(Target("quadrant")) == ["LALV", "HALV", "LAHV", "HAHV", "HALV", None]
    two = Target("quadrant", classes=["HAHV", "LALV"]).assign(RATED, Synthetic())
    assert (two.classes, two.codes.tolist()) == (("HAHV", "LALV"), [1, -1, -1, 0, -1, -1])


def test_the_threshold_follows_the_datasets_scale():
    trials = pd.DataFrame({"valence": [3, 4]})
    assert names(Target(), trials, Dreamer()) == ["low", "high"]


def test_a_dataset_with_labels_only():
    assert Target().assign(LABELLED, Eegmat()).classes == ("rest", "arithmetic")
    fallen_back = Target("quadrant", or_label=True).assign(LABELLED, Eegmat())
    assert (fallen_back.name, len(fallen_back.notes)) == ("label", 1)
    renamed = Target("valence", classes={"a": "rest", "b": "arithmetic"}, or_label=True)
    assert renamed.assign(LABELLED, Eegmat()).classes == ("a", "b")
    for classes in (["rest", "maths"], 2):
        mistyped = Target("valence", classes=classes, or_label=True)
        assert "does not fit" in mistyped.assign(LABELLED, Eegmat()).notes[1]
    with pytest.raises(EmobenchError, match=r"target=valence.*Choose from label"):
        Target("valence").assign(LABELLED, Eegmat())
    with pytest.raises(EmobenchError, match="cut ratings"):
        Target(threshold=4).assign(LABELLED, Eegmat())


@pytest.mark.parametrize(
    ("target", "message"),
    [
        (Target("valence", threshold=9), "fewer than two classes"),
        (Target("quadrant", classes=["HAHV", "LALW"]), "Did you mean LALV"),
        (Target("valence", ties="up"), "target.ties=up"),
    ],
)
def test_bad_settings(target, message):
    with pytest.raises(EmobenchError, match=message):
        target.assign(RATED, Synthetic())


TWO_PEOPLE = pd.DataFrame(
    {"subject": list("aaaaabbbb"), "valence": [1, 2, 3, 4, np.nan, 6, 7, 7, 9], "arousal": range(9)}
)


@pytest.mark.parametrize(("ties", "tied"), [("low", "low"), ("high", "high"), ("drop", None)])
def test_the_median_is_each_subjects_own(ties, tied):
    target = Target("valence", "median", ties)
    assert names(target, TWO_PEOPLE) == [
        "low",
        "low",
        "high",
        "high",
        None,
        "low",
        tied,
        tied,
        "high",
    ]
    assert any(
        "test subject's ratings" in own for own in target.assign(TWO_PEOPLE, Synthetic()).notes
    )


def test_a_pair_drops_the_ratings_between():
    trials = pd.DataFrame({"valence": [1, 4, 4.1, 5.9, 6, 9], "arousal": [9, 5, 1, 1, 1, 6]})
    assert names(Target("valence", [4, 6]), trials) == ["low", "low", None, None, "high", "high"]
    assert names(Target("valence", [4, 6], "drop"), trials) == ["low", *[None] * 4, "high"]
    assert names(Target("quadrant", [4, 6]), trials) == ["HALV", None, None, None, "LAHV", "HAHV"]
    assert Target("valence", [4, 6]).assign(trials, Synthetic()).notes == [
        "Left out 2 trials rated between 4 and 6."
    ]


@pytest.mark.parametrize("threshold", ["mean", [4], [4, 5, 6], [6, 4], [5, 5], [4, "x"], True])
def test_a_threshold_that_is_no_cut_is_refused(threshold):
    with pytest.raises(EmobenchError, match=r"target\.threshold"):
        names(Target("valence", threshold))


def test_labels_that_are_numbers_can_be_cut():
    trials = pd.DataFrame({"label": ["1,5", "7.25", None, "10"]})
    assert names(Target("label", 5), trials) == ["low", "high", None, "high"]
