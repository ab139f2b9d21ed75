import math
from functools import cache, partial
from pathlib import Path

import pytest
import yaml

from emobench.cli.main import main
from emobench.config.build import build_components
from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.config.recipes import Recipe
from emobench.errors import EmobenchError
from emobench.records.base import as_json
from emobench.storage.results import flattened
from tests.datasets.feature_files import write_seed
from tests.running import outcome_of, read_predictions, run

slow = partial(pytest.param, marks=pytest.mark.slow)
composed = cache(lambda text: Job.compose(f"recipe={text}".split()))


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        (
            "libeer_subject dataset=deap target=arousal model=svm",
            {"preprocess.band": [0.3, 50], "feature.bands.delta": [0.5, 4], "target.threshold": 5}
            | {"smoothing.walk_variance": 1e-4, "protocol.unit": "trial", "window.seconds": 1}
            | {"preprocess.baseline": "subtract_each_second", "scaler._target_": None}
            | {"feature.filter": "trial", "feature.order": 3, "feature.unit": "bits"},
        ),
        slow(
            "libeer_cross target=label model=eegnet",
            {"dataset.sessions": [1], "protocol.unit": "subject", "protocol.validation_size": 0.25}
            | {"feature._target_": "emobench.features.raw.Raw", "smoothing._target_": None}
            | {"preprocess.band": None, "model.monitor": "f1_macro", "model.epochs": 10},
        ),
        slow(
            "eegain dataset=dreamer feature=differential_entropy dataset.subjects=5",
            {"preprocess.band": [0.3, 45], "preprocess.notch": 50, "target.threshold": 3},
        ),
        (
            "eegain_fixed",
            {"preprocess.band": None, "target.threshold": 5, "window.seconds": 4}
            | {"target.ties": "high", "protocol.inner_unit": "window"}
            | {"protocol.test_subjects": [2, 7, 9, 12, 15, 16, 21, 32]},
        ),
        slow(
            "eegain_fixed dataset=seed model=tsception",
            {"protocol.test_subjects": [4, 7, 11, 15], "preprocess.resample": 128}
            | {"model.epochs": 2, "model.patience": 4},
        ),
        slow("eegain_fixed dataset=dreamer", {"protocol.test_subjects": [8, 14, 15, 18, 21]}),
        slow(
            "libeer_subject model=dgcnn budget=full",
            {"feature.kind": "de", "smoothing._target_": None, "preprocess.band": None}
            | {"model.epochs": 80, "model.batch_size": 32, "model.learning_rate": 0.0015}
            | {"model.optimizer._target_": "torch.optim.AdamW", "model.optimizer.eps": 1e-4},
        ),
        slow(
            "libeer_subject dataset=deap target.name=arousal model=eegnet",
            {"window.seconds": 4, "window.overlap": 0.75, "model.learning_rate": 0.02},
        ),
        slow("libeer_subject dataset=deap model=eegnet", {"window.seconds": 1}),
    ],
)
def test_a_recipe_sets_what_its_benchmark_does_for_any_model(overrides, expected):
    job = composed(overrides)
    build_components(job)
    settings = dict(flattened(job.settings))
    assert {key: settings.get(key) for key in expected} == expected
    assert (job.notes, job.settings["recipe"]["departures"]) == ((), [])


@pytest.mark.parametrize(
    ("overrides", "departure"),
    [
        ("eegain window.seconds=2", "window.seconds is 2, not 4"),
        ("eegain_fixed protocol=loso", "protocol is loso, not fixed_split"),
        slow(
            "zheng2015 feature=differential_entropy",
            "feature is differential_entropy, not provided",
        ),
        slow("libeer_cross dataset=deap smoothing=none", "smoothing is none, not kalman"),
        slow("libeer_cross feature.kind=psd", "feature.kind is psd, not de"),
        slow("eegain target.classes=[high,low]", "target.classes is [high,low], not null"),
        slow("eegain dataset=sam40", "it is not defined on sam40"),
        slow("eegain target=liking", "target.name is liking, not null"),
        slow(
            "eegain paper=george2019",
            "preprocess.channels is [Fp1,F3,F7,FC5,FC1,Fp2,Fz,F4,F8,FC6,FC2], not null",
        ),
    ],
)
def test_an_override_wins_and_the_run_says_so(overrides, departure):
    job = composed(overrides)
    build_components(job)
    assert job.settings["recipe"]["departures"] == [departure]
    assert job.notes == (f"This run departs from recipe={overrides.split()[0]}: {departure}.",)


@pytest.mark.parametrize(
    "overrides",
    [
        "zheng2015 dataset.sessions=[3,1,2] feature.kind=DE feature.smoothing=null"
        " protocol.test_trials=[15,14,13,12,11,'10'] protocol.inner_unit=trial"
        " target.classes=[negative,neutral,positive]",
        slow("libeer_cross dataset.sessions=1 feature.smoothing=lds protocol.inner_unit=subject"),
        slow(
            "eegain_fixed target.threshold=null target.classes=[low,high] preprocess.resample=null"
            " preprocess.crop=[0,null] protocol.test_subjects=[s02,s07,s09,s12,s15,s16,s21,s32]"
        ),
    ],
)
def test_the_recipes_own_setting_in_another_spelling_is_no_departure(overrides):
    assert composed(overrides).settings["recipe"]["departures"] == []


def test_bands_keep_the_order_in_which_they_are_written():
    job = composed("libeer_subject dataset=deap target=arousal model=svm")
    assert build_components(job).feature.names(128) == ["delta", "theta", "alpha", "beta", "gamma"]
    bands = "{low:[1,4],gamma:[30,45],beta:[13,30],alpha:[8,13],theta:[4,8]}"
    typed = Job.compose([f"++feature.bands={bands}"]).settings["feature"]["bands"]
    assert list(typed) == ["low", "gamma", "beta", "alpha", "theta"] and typed["low"] == [1, 4]


@pytest.mark.slow
def test_eegains_training_is_adam_on_its_cosine_for_200_epochs():
    import torch

    model = build_components(composed("eegain model=eegnet budget=full")).method.model
    expected = {"epochs": 200, "patience": None, "batch_size": 32, "monitor": "accuracy"}
    expected |= {"optimizer": None, "weight_decay": 0, "label_smoothing": 0.01}
    assert {key: getattr(model, key) for key in expected} == expected
    optimizer = torch.optim.Adam([torch.zeros(1, requires_grad=True)], lr=model.learning_rate)
    scheduler = model.scheduler(optimizer)
    for epoch in range(200):
        rate = 0.001 * (1 + math.cos(math.pi * epoch / 100)) / 2
        assert scheduler.get_last_lr() == pytest.approx([rate], abs=1e-9)
        optimizer.step()
        scheduler.step()


COSINE, STEP = (f"torch.optim.lr_scheduler.{name}LR" for name in ("CosineAnnealing", "Step"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("typed", "scheduler"),
    [
        ("model.scheduler.T_max=50", {"_target_": COSINE, "T_max": 50}),
        (f"model.scheduler={{_target_:{STEP},step_size:3}}", {"_target_": STEP, "step_size": 3}),
        ("model.learning_rate_decay=0.1", None),
    ],
)
def test_what_is_typed_wins_over_a_recipes_training(typed, scheduler):
    job = composed(f"eegain model=eegnet budget=full model.epochs=3 {typed}")
    model = build_components(job).method.model
    model.validate("model")
    assert (model.epochs, model.patience, job.notes) == (3, None, ())
    assert job.settings["model"]["scheduler"] == scheduler


PLAIN_NETWORK = """from torch import nn
class Net(nn.Linear):
    accepts = ("table",)
    def __init__(self, n_features, n_outputs, loss=0):
        super().__init__(n_features, n_outputs)
"""


@pytest.mark.slow
def test_a_recipes_training_reaches_ones_own_networks_as_far_as_they_take_it(tmp_path, monkeypatch):
    def model_of(*overrides):
        job = Job.compose(["recipe=eegain", "budget=full", *overrides])
        (model := build_components(job).method.model).validate("model")
        return model

    monkeypatch.chdir(tmp_path)
    assert main(["new", "model", "own_module"]) == 0
    module = model_of("model=own_module")
    assert (module.epochs, module.monitor) == (200, "accuracy")
    assert (module.learning_rate, module.scheduler, module.label_smoothing) == (3e-3, None, 0)

    Path("own_plain.py").write_text(PLAIN_NETWORK)
    Path("conf/model/plain.yaml").write_text("_target_: own_plain.Net")
    Path("conf/experiment").mkdir()
    Path("conf/experiment/brief.yaml").write_text(
        "# @package _global_\ndefaults: [override /model: plain]\nmodel: {epochs: 7}"
    )
    plain = model_of("experiment=brief")
    assert (plain.epochs, plain.label_smoothing, plain.network.keywords) == (7, 0.01, {})


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        ({"wen": {}}, "Did you mean when"),
        ({"when": {"datset": "deap"}}, "Did you mean dataset"),
        ({"use": "window.seconds=4"}, "recipe.cases.ours cannot be read"),
    ],
)
def test_a_case_that_cannot_be_read_is_refused(case, problem):
    with pytest.raises(EmobenchError, match=problem):
        assert Recipe("ours", {"cases": {"ours": case}}).cases


@pytest.mark.slow
def test_a_recipe_of_ones_own(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "recipe", "ours"]) == main(["list", "recipe"]) == 0
    assert "The data and the split of ours." in capsys.readouterr().out
    job = Job.compose(["recipe=ours", "target=arousal"])
    assert (job.notes, build_components(job).protocol.splitter.test_subjects) == ((), [2, 7])
    path = Path("conf/recipe/ours.yaml")
    path.write_text(path.read_text() + "on_model: {knn: {window: {seconds: 1}}}\n")
    job = Job.compose(["recipe=ours", "model=knn"])
    assert (job.notes, job.settings["window"]["seconds"]) == ((), 1)
    for right, wrong in {"eegnet": "egnet", "batch_size": "batchsize"}.items():
        path.write_text(path.read_text().replace(right, wrong))
        with pytest.raises(EmobenchError, match=f"Did you mean {right}"):
            Job.compose(["recipe=ours", "model=dgcnn"])
        path.write_text(path.read_text().replace(wrong, right))
    path.write_text(path.read_text().replace("assumptions:", "asumptions:"))
    with pytest.raises(EmobenchError, match="Did you mean assumptions"):
        Job.compose(["recipe=ours"])


@pytest.mark.parametrize("effect", [slow(0), 40])
def test_zheng2015_finds_a_planted_effect_and_nothing_in_noise(tmp_path, effect):
    folder = write_seed(tmp_path / "ExtractedFeatures", 3, effect=effect, n_windows=6)
    outcome = outcome_of(
        tmp_path, "recipe=zheng2015", f"dataset.path={folder}", "model=naive_bayes"
    )
    result, table = as_json(outcome.result), read_predictions(outcome.folder)
    assert set(table["trial"]) == {"10", "11", "12", "13", "14", "15"}
    assert [fold["n_train"] for fold in result["folds"]] == [9 * 6] * 9
    assert (result["leaks"], result["confounds"]) == ([], [])
    assert result["folds"][0]["ledger"][0]["use"] == "tied"
    assert result["metrics"]["accuracy"] == pytest.approx(1 if effect else 1 / 3, abs=0.1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("recipe", "model"),
    [
        ("libeer_subject", "svm"),
        ("eegain_fixed", "eegnet"),
    ],
)
def test_a_recipe_on_recordings_runs_leak_free(tmp_path, recipe, model):
    small = ["dataset=synthetic", "dataset.subjects=5", "dataset.n_trials=12", "dataset.seconds=4"]
    small += ["model.epochs=1"] * (model == "eegnet")
    small += ["protocol.test_subjects=[2]"] * (recipe == "eegain_fixed")
    assert run(tmp_path, f"recipe={recipe}", f"model={model}", *small)["leaks"] == []


def test_no_recipe_chooses_a_model():
    for path in options("recipe")["eegain"].parent.glob("*.yaml"):
        config = yaml.safe_load(path.read_bytes())
        assert "model" not in config
        assert "model" not in str(config["defaults"])


@pytest.mark.parametrize(
    ("adapt", "departure"),
    [
        ("adapt=standardize", None),
        ("adapt=standardize adapt.class_ratio=4", "drops test windows"),
        ("adapt=standardize adapt.using=30", "unscored"),
        ("adapt=calibrate", "into training"),
    ],
)
def test_adaptation_departs_only_where_it_changes_what_is_scored(adapt, departure):
    found = composed(f"zheng2015 {adapt}").settings["recipe"]["departures"]
    assert [departure in own for own in found] == [True] * bool(departure)
