"""Which runs of a published config may still be called that."""

import shlex

import pytest

from emobench.config.job import Job
from emobench.config.published import alterations
from emobench.records.reading import read_audit, read_run
from emobench.records.tracked import Store
from emobench.report.tables.gaps import gaps
from emobench.report.text.audit import arm_titles
from tests.release.stored import JOBS, SECOND, read_json
from tests.report.results import TINY, result, tracked
from tests.running import audited


@pytest.mark.slow
@pytest.mark.parametrize(
    ("paper", "typed", "expected"),
    [
        ("oka2024", "protocol=loso", ["protocol"]),
        ("oka2024", "protocol.scope=pooled", ["protocol.scope"]),
        ("oka2024", "protocol=random_split protocol.unit=window search=pso", []),
        ("vafaei2023", "protocol.scope=pooled protocol.n_splits=2", []),
        ("vafaei2023", "selector.fit_on=train", ["selector.fit_on"]),
        ("vafaei2023", "selector=none model=knn", ["selector", "model"]),
        ("vafaei2023", "model._target_=sklearn.svm.NuSVC", ["model._target_"]),
        ("george2019", "adapt=standardize", ["adapt"]),
        ("george2019", "experiment=protocols row='leave one subject out'", ["protocol"]),
        ("farokhah2023", "model.test_epoch=best", ["model.test_epoch"]),
        ("farokhah2023", "experiment=farokhah2023/table8 row=valence", []),
        ("farokhah2023", "experiment=farokhah2023/table8 row=valence protocol=kfold", ["protocol"]),
    ],
)
def test_what_alters_a_published_run(paper, typed, expected):
    assert alterations(Job.compose([f"paper={paper}_published", *shlex.split(typed)])) == expected


@pytest.mark.slow
def test_an_audit_with_another_protocol_is_as_given(tmp_path):
    cheap = "model.kernel=rbf", "search.n_folds=1", "dataset.subjects=3", "n_jobs=1"
    typed = [f"home={tmp_path}", "track=false", "paper=george2019", *TINY, *cheap, "protocol=loso"]
    found, _ = audited(typed)
    assert found["finding"].startswith("As given, ")


@pytest.mark.parametrize(
    ("typed", "altered"),
    [("protocol=loso", True), ("protocol.test_size=0.5", True), ("seed=1", False)],
)
def test_a_result_of_an_earlier_release_is_judged_by_what_was_typed(typed, altered):
    run = result()
    run["choices"]["paper"], run["label"]["overrides"] = "oka2024_published", [typed]
    assert read_run(run).is_altered == altered


@pytest.mark.parametrize(("typed", "title"), [("protocol=loso", "As given"), ("", "As published")])
def test_so_is_an_audit_of_an_earlier_release(typed, title):
    stored = read_json(SECOND / "home" / JOBS["audit"] / "audit.json")
    stored |= {"published": True, "command": f"emobench audit paper=oka2024 {typed}"}
    assert arm_titles(read_audit(stored))["leaky"] == title


@pytest.mark.parametrize(
    ("typed", "titles"),
    [("seed=1", ["As published"]), ("protocol=kfold", ["As given"]), ("scaler.fit_on=train", [])],
)
def test_so_is_a_pair_of_runs_outside_an_audit(typed, titles):
    pair = {"oka2024_published": result(), "oka2024": result()}
    for config, run in pair.items():
        run["choices"]["paper"], run["label"]["overrides"] = config, [typed]
    found = gaps(Store([tracked(config, run) for config, run in pair.items()]))
    assert [gap.arms[0][1] for gap in found] == titles
