from types import SimpleNamespace

import numpy as np
import pytest
import torch
from threadpoolctl import threadpool_limits

from emobench.cli.main import main
from emobench.config.job import Job
from emobench.evaluation.networks import size_of
from emobench.models.networks.simplified_cnn import SimplifiedCNN
from emobench.parallel import Workers
from emobench.preparation.pipeline import prepare
from emobench.report.figures.images import example_images
from tests.papers.checks import over_chance, settings_of
from tests.running import run

CHANNELS = ("F3", "F4", "FC1", "FC2", "P3", "P4", "O1", "O2")
# Three seconds of baseline and nine of signal make two windows.
SMALL = (
    *("dataset=synthetic", "dataset.seconds=9", "window.seconds=6", "selector.k=3"),
    *(f"preprocess.channels=[{','.join(CHANNELS)}]", "feature.size=24", "feature.n_frequencies=24"),
)
TWO_NEW_SUBJECTS = (
    *SMALL,
    "protocol=random_split",
    "protocol.unit=subject",
    "protocol.test_size=0.2",
)
N_TESTED = 2 * 40
BRIEF = (*SMALL, "dataset.subjects=3", "dataset.n_trials=12", "model.epochs=1")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.mark.slow
def test_it_finds_the_planted_signal_and_draws_only_selected_channels(tmp_path):
    result = run(tmp_path, "paper=farokhah2023", *TWO_NEW_SUBJECTS)
    assert result["leaks"] == []
    assert over_chance(result, N_TESTED) > 1
    selected = {name for fold in result["folds"] for name in fold["selected_channels"]}
    images = (tmp_path / "cache" / "features").glob("*.*.npy")
    assert {CHANNELS[int(file.suffixes[0][1:])] for file in images} == selected


@pytest.mark.slow
def test_it_stays_at_chance_on_noise(home):
    result = run(home, "paper=farokhah2023", *TWO_NEW_SUBJECTS, "dataset.effect=0")
    assert abs(over_chance(result, N_TESTED)) < 1


@pytest.mark.slow
def test_as_published_one_set_of_channels_serves_every_fold_and_both_targets(home):
    results = [
        run(home, "paper=farokhah2023_published", *BRIEF, f"target={target}")
        for target in ("valence", "arousal")
    ]
    assert all(result["leaks"] == ["fitted_on_test"] for result in results)
    assert len({tuple(f["selected_channels"]) for r in results for f in r["folds"]}) == 1


def test_the_left_out_subject_chooses_the_epoch_only_on_request(home):
    result = run(home, "paper=farokhah2023_published", *BRIEF, "model.test_epoch=best")
    assert result["leaks"] == ["fitted_on_test", "tuned_on_test"]


@pytest.mark.parametrize(
    ("paper", "leaks"),
    [("farokhah2023", []), ("farokhah2023_published", ["trial_shared", "fitted_on_test"])],
)
@pytest.mark.slow
def test_the_random_split_of_table_8(home, paper, leaks):
    result = run(home, "experiment=farokhah2023/table8", f"paper={paper}", "row=valence", *BRIEF)
    assert result["leaks"] == leaks


def test_the_selectors_threshold_and_ties_follow_the_runs():
    typed = settings_of("paper=farokhah2023", "target.threshold=4.5", "target.ties=drop")
    assert typed["selector"]["target"].items() >= {"threshold": 4.5, "ties": "drop"}.items()
    lacking = settings_of("paper=farokhah2023", "target=label")
    assert lacking["selector"]["target"].items() >= {"threshold": None, "ties": "low"}.items()


@pytest.mark.parametrize(("table", "mean"), [("table10", 94.81), ("table11", 94.16)])
def test_the_subjects_claims_average_to_the_papers_headline(table, mean):
    claims = settings_of("paper=farokhah2023")["paper"]["claims"][table]
    accuracies = [row[claims["metric"].index("accuracy")] for row in claims["percent"]]
    assert len(accuracies) == len(claims["names"]) == 32
    assert sum(accuracies) / 32 == pytest.approx(mean, abs=0.02)


def test_tables_9_to_11_are_of_the_tagged_trials_and_of_the_positive_class():
    claims = settings_of("paper=farokhah2023")["paper"]["claims"]
    tagged = claims["table7"]["percent"][list(claims["table7"]["rows"]).index("18 tagged trials")]
    for table, figure in zip((claims["table10"], claims["table11"]), tagged, strict=True):
        assert table["metric"] == claims["table8"]["metric"]
        assert table["metric"] == ["precision", "recall", "accuracy", "f1"]
        assert sum(row[2] for row in table["percent"][:20]) / 20 == pytest.approx(figure, abs=0.01)
        assert "selector.trials=tagged" in table["settings"]
    for name, overrides in claims["table9"]["rows"].items():
        assert ("selector.trials=tagged" in overrides) == ("PR-Relief" in name)
    assert claims["table7"]["first_subjects"] == claims["table9"]["first_subjects"] == 20


def test_table_8_trains_on_70_validates_on_20_and_tests_on_10():
    protocol = settings_of("experiment=farokhah2023/table8", "row=valence")["protocol"]
    assert protocol["test_size"] == 0.1
    assert 0.9 * protocol["validation_size"] == pytest.approx(0.2, abs=1e-4)


def test_800_images_a_subject_can_give_every_claimed_accuracy_and_80_windows_cannot():
    claims = settings_of("paper=farokhah2023")["paper"]["claims"]
    claimed = [row[2] for table in ("table10", "table11") for row in claims[table]["percent"]]
    possible = {
        n: sum(abs(round(own * n / 100) * 100 / n - own) < 0.0501 for own in claimed)
        for n in (80, 800)
    }
    assert possible == {80: 11, 800: 64}
    assert claims["table12"]["percent"] == [[94.81, 94.16]]


def test_the_network_has_the_size_of_table_6():
    with torch.device("meta"):
        size = size_of(SimpleNamespace(network_=SimplifiedCNN(224, 2), built_with_={}))
    [[parameters, layers]] = settings_of("paper=farokhah2023")["paper"]["claims"]["table6"][
        "values"
    ]
    assert (size.parameters, size.layers) == (46_149_314, layers)
    assert round(size.parameters, -5) == parameters


@pytest.mark.slow
def test_each_image_is_scored_on_its_own(home):
    """With one channel a window is an image, and with three a window has three of them."""
    one, three = (
        run(home, "paper=farokhah2023_published", *BRIEF, "target=valence", *own)
        for own in (["selector.k=1"], [])
    )
    for name in ("accuracy", "precision", "recall", "f1", "pooled_accuracy"):
        of_images = name.replace("pooled_", "pooled_image_") if "_" in name else f"image_{name}"
        assert one["metrics"][of_images] == pytest.approx(one["metrics"][name])
    right = three["metrics"]["pooled_image_accuracy"] * 3 * three["data"]["n_windows"]
    assert right == pytest.approx(round(right))
    assert three["folds"][0]["network"]["layers"] == 13


@pytest.mark.slow
def test_example_images_are_those_of_the_named_trials_and_channel(home, tmp_path, capsys):
    typed = [f"home={home}", "paper=farokhah2023", *BRIEF, "n_jobs=1"]
    prepared = prepare(Job.compose(typed), Workers())
    with threadpool_limits(1):
        figure = example_images(prepared.samples, "F4", ["3", "1"])
        dataset = prepared.components.dataset
        trial = list(dataset.read(dataset.find().sources[0]))[2]
    signal = np.hstack([trial.baseline, trial.signal])[trial.channels.index("F4"), : 6 * 128]
    feature = prepared.components.feature
    expected = feature.palette()[feature.transform(signal[None, None], 128)[0, 0]] / 255
    np.testing.assert_allclose(figure.axes[0].images[0].get_array(), expected, atol=0.02)
    side = "high" if trial.ratings["valence"] > 5 else "low"
    assert figure.axes[0].get_title() == f"Trial 3: {side}"

    path = tmp_path / "examples.png"
    assert main(["inspect", *typed, "--images", str(path)]) == 0
    assert path.read_bytes().startswith(b"\x89PNG")
    assert main(["inspect", *typed, "--images", str(path), "--trials", "99"]) != 0
    assert "--trials" in capsys.readouterr().err
