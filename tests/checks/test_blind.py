from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from sklearn.metrics import balanced_accuracy_score

from benchmarks.confounds import SOUND, UNSOUND, outcome
from benchmarks.simulation import index_of, judged
from emobench.checks.blind import _variance_by_luck
from emobench.cli.main import main
from emobench.protocols.folds import Protocol
from emobench.protocols.splitters import KFold, LeaveOneSubjectOut
from emobench.records.reading import read_run
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import against_bar_text
from emobench.tracking.mlflow_store import open_client
from tests.checks.studies import cut_study, eeg, manifest
from tests.running import SMALL, audited, run

KFOLD = ("protocol=kfold", "protocol.n_splits=4")
EACH = (*KFOLD, "protocol.scope=per_subject")


@pytest.mark.parametrize("seed", range(4))
def test_each_baseline_scores_what_a_plain_loop_does(seed):
    index = index_of(2, 8, 2, n_sessions=2)
    y = np.random.default_rng(seed).permuted(np.tile([0, 0, 0, 1], (2, 2)), axis=1).repeat(2)
    protocol = Protocol(KFold(n_splits=3, random_state=seed))
    found = judged(index, y, protocol, lambda _, test: np.ones((len(test), 2))).blind
    keys = {
        "subject": (["subject"], None),
        "session": (["subject", "session"], None),
        "time": (["recording"], "time"),
        "stimulus": (["stimulus"], None),
        "order": ([], "order"),
    }
    for name, (same, along) in keys.items():
        groups, credit = index[same].to_numpy(), np.zeros(len(y))
        places = index[along].to_numpy() if along else np.zeros(len(y))
        for fold in protocol.folds(index, y, "ab"):
            for row in fold.test:
                peers = fold.train[(groups[fold.train] == groups[row]).all(axis=1)]
                distances = np.abs(places[peers] - places[row])
                agreeing = y[peers[distances == distances.min(initial=999)]] == y[row]
                credit[row] = (1 + np.sign(2 * agreeing.sum() - len(agreeing))) / 2
        expected = pd.Series(credit).groupby([index["subject"], y]).mean().mean()
        assert (0.5 if found[name] is None else found[name]) == pytest.approx(expected), name


def test_the_variance_by_luck_is_that_of_shuffling():
    rng = np.random.default_rng(0)
    labels, guesses = np.repeat([0, 1, 2], [3, 5, 12]), rng.integers(3, size=20)
    scores = [balanced_accuracy_score(rng.permutation(labels), guesses) for _ in range(600)]
    assert _variance_by_luck(np.eye(3)[guesses], labels) == pytest.approx(np.var(scores), rel=0.2)


@pytest.mark.parametrize("name", [*SOUND, *UNSOUND])
def test_simulated_designs_are_told_apart(name):
    design = (SOUND | UNSOUND)[name]
    result = outcome(replace(design, n_subjects=min(design.n_subjects, 8)), seed=0)
    assert bool(result.confounds) == (name in UNSOUND)
    assert not against_bar_text(result.chance).startswith("above")


@pytest.mark.parametrize(
    ("label_of", "sessions", "split", "confounds", "cure"),
    [
        (lambda s, n, t: t // 12, 1, EACH, ["time"], "time_blocks"),
        (lambda s, n, t: s, 1, KFOLD, ["subject", "time"], "loso"),
        (lambda s, n, t: n, 2, KFOLD, ["session", "time"], "cross_session"),
    ],
)
@pytest.mark.slow
def test_a_split_that_gives_the_label_away_is_named_and_loso_is_not(
    tmp_path, label_of, sessions, split, confounds, cure
):
    study = cut_study(tmp_path, label_of, n_sessions=sessions)
    result = run(tmp_path, *study, *split)
    assert (result["leaks"], result["confounds"]) == ([], confounds)
    sentence = Verdict(read_run(result)).sentences()[0]
    assert f"{result['blind'][confounds[0]]:.3f}" in sentence and f"protocol={cure}" in sentence
    assert result["chance"]["bar"] == max(result["blind"][name] for name in confounds)
    assert run(tmp_path, *study)["confounds"] == []


@pytest.mark.slow
def test_from_a_block_design_to_its_cure(tmp_path, capsys):
    study = *cut_study(tmp_path, lambda s, n, t: t // 4, n_trials=32), f"home={tmp_path}"
    assert main([*study, *EACH]) == 0
    assert "The split gives the label away" in capsys.readouterr().out
    with open_client(tmp_path) as client:
        [tracked] = client.search_runs(["1"], "tags.kind = 'run'")
    assert tracked.data.tags["confounds"] == "time" and tracked.data.metrics["blind_time"] > 0.7

    audit, _ = audited([*study, *EACH, "track=false"])
    assert (audit["question"], audit["failures"]) == ("new blocks", [])
    assert [audit["arms"][arm]["confounds"] for arm in ("leaky", "clean")] == [["time"], []]
    assert "protocol=time_blocks" in audit["arms"]["clean"]["command"]


def test_stimulus_and_order_are_limits_that_their_protocol_removes(shared_home):
    clips = *SMALL, "target=stimulus_quadrant"
    result = run(shared_home, *clips)
    assert (result["blind"]["stimulus"], result["blind"]["order"]) == (1, 1)
    assert (result["standing"], result["chance"]["rival"]) == ("limited", "chance")
    crossed = run(shared_home, *clips, "protocol=subject_and_stimulus")
    assert (crossed["shared"], crossed["blind"]["stimulus"]) == ([], None)


@pytest.mark.parametrize("n_subjects", [2, 3, 4])
def test_one_order_for_all_limits_a_perfect_score_even_with_too_few_subjects_to_test(n_subjects):
    index = index_of(n_subjects, 2, 4)
    y = index["order"].to_numpy()
    result = judged(index, y, Protocol(LeaveOneSubjectOut()), lambda _, test: np.eye(2)[y[test]])
    [order] = [own for own in result.findings if own.check == "order"]
    assert (result.standing, order.status) == ("limited", "failed")


def test_a_split_that_never_trains_on_the_tested_class_is_remarked_on(tmp_path):
    study = cut_study(tmp_path, lambda s, n, t: t, n_subjects=7, n_trials=2)
    result = run(tmp_path, *study, *KFOLD)
    assert (result["confounds"], result["blind"]["subject"]) == ([], 0)
    assert "only on their other classes" in result["notes"][-1]
    assert not any("other classes" in note for note in run(tmp_path, *study)["notes"])


@pytest.mark.parametrize(("names", "order"), [(["r1", "r2"], 1), (["calm", "tense"], None)])
def test_file_names_give_the_order_only_where_they_number_it(tmp_path, names, order):
    files = {f"{s}{name}.csv": eeg(2, s, n) for s in range(3) for n, name in enumerate(names)}
    rows = [{"file": name, "subject": name[0], "label": name[1:-4]} for name in files]
    assert run(tmp_path, *manifest(tmp_path, files, rows))["blind"]["order"] == order
