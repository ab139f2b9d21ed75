"""The numbers of a paper's table, against SciPy."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from emobench.errors import EmobenchError
from emobench.records.folds import NetworkSize
from emobench.report.results.contrasts import Ablation
from emobench.report.tables.paper import WITHOUT_EEG, PaperTable
from emobench.report.tables.table import MISSING
from tests.report.results import result, tracked
from tests.report.studies import column, grid, made

SIZES = {"a": 8, "b": 12, "c": 20}
GAINS = {"base": 0.0, "good": 0.06, "same": 0.0, "poor": -0.03}


@pytest.fixture(scope="module")
def study():
    """The runs, and each method's scores on each dataset, averaged over two seeds."""
    rng, runs, scores = np.random.default_rng(0), [], {}
    for dataset, size in SIZES.items():
        subjects = rng.uniform(0.5, 0.7, size)
        for model, gain in GAINS.items():
            by_seed = subjects + gain + rng.normal(0, 0.04, (2, size))
            runs += [made(model, own, dataset=dataset, seed=n) for n, own in enumerate(by_seed)]
            scores[model, dataset] = by_seed.mean(axis=0)
    return runs, scores


def holm(p_values):
    ordered = sorted(p_values.values())
    steps = [p * (len(ordered) - place) for place, p in enumerate(ordered)]
    return {key: min(max(steps[: ordered.index(p) + 1]), 1) for key, p in p_values.items()}


def test_scores_spreads_and_intervals(study):
    runs, scores = study
    table = PaperTable(grid(*runs)).table()
    for (model, dataset), own in scores.items():
        cell = column(table, f"{dataset}: valence")[model]
        interval = stats.t.interval(0.95, len(own) - 1, own.mean(), stats.sem(own))
        assert [cell.value, cell.sd] == pytest.approx([own.mean(), own.std(ddof=1)])
        assert cell.interval == pytest.approx(interval)
        assert cell.is_best == (own.mean() == max(scores[m, dataset].mean() for m in GAINS))
        assert str(cell) == f"{own.mean():.3f} ± {own.std(ddof=1):.3f}"
    assert table.rows[-1].section == WITHOUT_EEG
    assert column(table, "a: valence")["training majority"].value == 0.5


def test_mean_ranks_and_friedman(study):
    runs, scores = study
    table = PaperTable(grid(*runs)).table()
    means = np.array([[scores[model, name].mean() for name in SIZES] for model in GAINS])
    ranks = [column(table, "Mean rank")[model].value for model in GAINS]
    assert ranks == pytest.approx(stats.rankdata(-means, axis=0).mean(axis=1))
    test = stats.friedmanchisquare(*means)
    assert f"χ²(3) = {test.statistic:.2f}, p = {test.pvalue:.3f}" in table.caption


@pytest.mark.parametrize(("metric", "sign"), [(None, 1), ("false_positive_rate", -1)])
def test_an_ablation_and_its_combined_tests(study, metric, sign):
    runs, scores = study
    table = PaperTable(grid(*runs, metric=metric), against="base").table()
    pairs = {key: (own, scores["base", key[1]]) for key, own in scores.items() if key[0] != "base"}
    tests = {key: stats.ttest_rel(*pair) for key, pair in pairs.items()}
    for (model, name), p in holm({key: own.pvalue for key, own in tests.items()}).items():
        interval = sorted(sign * end for end in tests[model, name].confidence_interval())
        assert column(table, f"{name}: valence: Δ")[model].interval == pytest.approx(interval)
        assert column(table, f"{name}: valence: p")[model].value == pytest.approx(p)
    assert "Holm's method for the 9 differences" in table.caption

    combined = {}
    for model in list(GAINS)[1:]:
        sided = [stats.ttest_rel(*pairs[model, n], alternative="greater").pvalue for n in SIZES]
        z = stats.combine_pvalues(sided, "stouffer", np.sqrt(list(SIZES.values()))).statistic
        assert column(table, "Combined: Z")[model].value == pytest.approx(z)
        combined[model] = 2 * stats.norm.sf(abs(z))
    shown = {model: column(table, "Combined: p")[model].value for model in combined}
    assert shown == pytest.approx(holm(combined))
    assert shown["good"] < 0.001 and "Holm's method for the 3 methods" in table.caption


def test_two_targets_of_one_dataset_count_once(study):
    _, scores = study

    def runs(*places):
        return [
            made(model, scores[model, name], dataset=name, target=target)
            for model in GAINS
            for name, target in places
        ]

    once = Ablation.of(grid(*runs(("a", "valence"), ("b", "valence"))), "base")
    doubled = grid(*runs(("a", "valence"), ("b", "valence"), ("b", "arousal")))
    assert Ablation.of(doubled, "base").combined["good"].z == pytest.approx(once.combined["good"].z)
    caption = PaperTable(doubled).table().caption
    assert "Friedman's test needs 3 datasets" in caption and "count once" in caption


def test_a_missing_cell_gets_no_rank_and_is_in_no_family(study):
    runs = [
        run
        for run in study[0]
        if (run.content.choices["model"], run.content.dataset) != ("good", "c")
    ]
    table = PaperTable(grid(*runs), against="base").table()
    assert column(table, "c: valence: Score")["good"] == MISSING
    assert column(table, "Mean rank")["good"] == ""
    assert "for the 8 differences" in table.caption and "test of 3 methods" in table.caption


def test_methods_whose_seeds_split_otherwise_are_not_paired():
    def split(model, seed):
        run = made(model, np.linspace(0.5, 0.6 + seed / 10, 6), seed=seed)
        data = replace(run.content.data, folds_digest=str(seed))
        return replace(run, content=replace(run.content, data=data))

    runs = [split(model, seed) for model in ("base", "both") for seed in (0, 1)]
    table = PaperTable(grid(*runs, split("one", 0)), against="base").table()
    differences = column(table, "a: valence: Δ")
    assert differences["both"].value == 0
    assert differences["one"] == "not compared: the folds differ, as the seeds do"
    assert "seed 0" in column(table, "a: valence: Score")["one"].marks.values()
    with pytest.raises(EmobenchError, match="nothing to compare"):
        Ablation.of(grid(*runs[:2]), "base")


@pytest.mark.slow
def test_what_is_no_clean_score_on_recordings_is_marked_whatever_its_name():
    kinds = "model=logreg", "scaler.fit_on=all", "control=shuffled_labels", "adapt=standardize"
    found = grid(*(tracked(own, result(own)) for own in kinds))
    table = PaperTable(found.renamed(dict(zip(found.methods, "wxyz", strict=True)))).table()
    remarks = table.frame().set_index("Method")["synthetic: valence remarks"]
    assert "unlabelled access" in remarks["x"] and "leaky: fitted_on_test" in remarks["y"]
    assert "shuffled labels" in remarks["z"] and table.caption.startswith("Synthetic data.")
    assert "**0." not in table.markdown()


def test_any_metric_has_its_own_subjects_and_baseline():
    run = result()
    table = PaperTable(grid(tracked("a", run), metric="f1_macro")).table()
    cells, own = (
        column(table, "synthetic: valence"),
        [s["f1_macro"] for s in run["subjects"].values()],
    )
    cell = table.rows[0].cells[1]
    assert [cell.value, cell.sd] == pytest.approx([np.mean(own), np.std(own, ddof=1)])
    assert cells["training majority"].value == run["metrics"]["majority_f1_macro"]
    assert len(cells) == 2 and table.title == "Macro F1"


def test_sizes_and_times():
    run = made("net", [0.5, 0.6])
    size = NetworkSize(parameters=1234, layers=2)
    timed = {"network": size, "fit_seconds": 12.34, "predict_seconds": 0.05, "n_test": 100}
    folds = [replace(own, **timed) for own in run.content.folds]
    run = replace(run, content=replace(run.content, folds=folds))
    costs = "parameters", "training", "prediction"
    network, other, *_ = PaperTable(grid(run, made("svm", [0.5, 0.6])), costs=costs).table().rows
    assert list(map(str, network.cells[2:])) == ["1234", "12", "0.50"]
    assert other.cells[2] == MISSING
