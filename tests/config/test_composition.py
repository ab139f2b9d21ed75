"""What a typed override does to a paper, and what a mistyped one is told."""

import pytest

from emobench.config.build import build_components
from emobench.config.job import Job
from emobench.config.overrides import quoted
from emobench.errors import EmobenchError


def settings(*overrides):
    return Job.compose(overrides).settings


def test_a_typed_value_wins_over_the_paper_and_the_budget():
    own = settings("paper=vafaei2023", "budget=full", "window.seconds=3", "encoder.epochs=2")
    assert (own["window"]["seconds"], own["encoder"]["epochs"]) == (3, 2)
    assert own["encoder"]["units"] == [128, 32]


def test_a_typed_option_drops_the_papers_settings_for_the_old_one():
    loso = settings("paper=vafaei2023_published", "protocol=loso")["protocol"]
    assert loso == settings("protocol=loso")["protocol"]
    assert settings("paper=george2019", "target=arousal")["target"]["classes"] is None


def test_a_typed_option_keeps_how_the_paper_evaluates():
    own = settings("paper=vafaei2023_published", "protocol=random_split", "selector=ifcs_pso")
    assert (own["protocol"]["unit"], own["protocol"]["scope"]) == ("window", "per_subject")
    assert own["selector"]["fit_on"] == "all"
    assert settings("paper=vafaei2023_published", "selector=none")["selector"] == {}


def test_a_typed_value_is_not_searched_over():
    job = Job.compose(["paper=george2019", "model.kernel=rbf"])
    assert list(build_components(job).search.distributions) == ["model.C"]


def test_a_paper_has_settings_for_single_datasets():
    assert len(settings("paper=george2019")["preprocess"]["channels"]) == 11
    assert len(settings("paper=george2019", "dataset=eegmat")["preprocess"]["channels"]) == 7


def test_a_paper_has_settings_for_single_protocols():
    units = [
        settings(f"paper={paper}", "protocol=random_split")["protocol"]["unit"]
        for paper in ("farokhah2023", "farokhah2023_published")
    ]
    assert units == ["trial", "window"]


def test_a_cell_of_a_grid_is_overrides_that_the_users_own_beat():
    cell = "experiment=vafaei2023/table3", "row=arousal k-NN", "column=2 s"
    job = Job.compose(cell)
    assert (job.choices["target"], job.choices["model"]) == ("arousal", "knn")
    assert job.settings["window"]["seconds"] == 2
    assert Job.compose(["model=svm", *cell]).choices["model"] == "svm"


@pytest.mark.parametrize("text", ["trial split", "1", "null", "a,b", "it's", "é (x)", " a", "a\\"])
def test_any_text_comes_back_from_an_override_unchanged(text):
    assert settings("dataset=deap", f"dataset.path={quoted(text)}")["dataset"]["path"] == text


def test_paths_need_no_quotes_for_hydra():
    path = "/données/(S01)/a b's"
    assert settings("dataset=deap", f"dataset.path={path}")["dataset"]["path"] == path


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("model=logregg", "model=logregg is not known. Did you mean logreg?"),
        ("modle=svm", "modle is not a setting. Did you mean model?"),
        ("window.second=2", "Did you mean window.seconds?"),
        ("protocol=kfold protocol.nsplits=2", "of protocol=kfold. Did you mean protocol.n_splits?"),
        ("model.kernel=rbf", "of model=logreg. It has C, class_weight"),
        ("model=dgcnn model.scheduler.step_size=2", "as in +model.scheduler.step_size="),
        ("overlap=0.5", "Did you mean window.overlap?"),
        ("paper=oka2023", "Did you mean oka2024?"),
        ("experiment=oka2024/table9", "experiment=oka2024/table9 is not known"),
        ("experiment=george2019/table6 column=E", "column=E is not known"),
        ("+sede=1", "Did you mean seed?"),
        ("seed=-1", "seed=-1 cannot be used"),
        ("seed=${nowhere}", "nowhere"),
        ("control=shuffled", "Did you mean shuffled_labels?"),
        ("model.C=-1", "model: The 'C' parameter"),
        ("+model.CC=1", "unexpected keyword argument 'CC'"),
        ("model._target_=mine.Model", "No module named 'mine'"),
        ("model=svm,knn", "--multirun"),
        ("preprocess.crop=[0,60", "cannot be read as an override"),
        ("scaler.fit_on=test", "scaler.fit_on=test is not known"),
        ("model=eegnet", "Use it with feature=raw; or use feature=band_power with model="),
        ("feature=raw model=riemann", "Use it with feature=covariance"),
        ("feature=raw model=eegnet selector=box_plot", "selector=box_plot does not fit"),
        ("feature=raw model=eegnet encoder=pca", "encoder=pca does not fit"),
        ("model=dgcnn selector=pso", "needs every value of each channel"),
    ],
)
def test_mistakes_get_a_message_before_any_work(overrides, message):
    with pytest.raises(EmobenchError) as caught:
        build_components(Job.compose(overrides.split()))
    assert message in str(caught.value)


def test_a_papers_settings_reach_an_option_that_extends_another(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "conf/paper").mkdir(parents=True)
    paper = "defaults:\n  - override /model: eegnet\nmodel:\n  epochs: 7\n"
    (tmp_path / "conf/paper/mine.yaml").write_text(paper)
    assert settings("paper=mine")["model"]["epochs"] == 7
    assert settings("paper=mine", "model=tsception")["model"]["epochs"] != 7


def test_a_remembered_config_follows_its_files_and_keeps_no_override(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for group in ("paper", "model"):
        (tmp_path / "conf" / group).mkdir(parents=True)
    paper, model = tmp_path / "conf/paper/mine.yaml", tmp_path / "conf/model/logreg.yaml"
    paper.write_text("seed: 1")
    assert [settings("paper=mine", *typed)["seed"] for typed in (["seed=5"], [])] == [5, 1]
    paper.write_text("seed: 2")
    assert settings("paper=mine")["seed"] == 2
    model.write_text("C: 7")  # it hides the shipped file
    assert settings("paper=mine")["model"] == {"C": 7}
    model.unlink()
    assert settings("paper=mine")["model"]["C"] == 1
    paper.write_text("on_model: {new: {seed: 4}}")
    assert Job.compose(["paper=mine"]).notes
    model.with_stem("new").write_text("defaults: [logreg]")
    assert not Job.compose(["paper=mine"]).notes
