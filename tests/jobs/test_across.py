from itertools import combinations

import pytest

from emobench.checks.copies.landmarks import are_comparable
from emobench.errors import EmobenchError
from tests.checks.studies import eeg, manifest
from tests.papers.checks import over_chance
from tests.running import SMALL, predictions, run

ACROSS = "protocol=cross_dataset", "test_dataset=synthetic", "test_dataset.seconds=4"


def test_subjects_of_one_name_are_different_people(shared_home):
    other = "test_dataset.subjects=3", "test_dataset.seed=1"
    result = run(shared_home, *SMALL, *ACROSS, *other, "preprocess.crop=[0,6]")
    assert (result["leaks"], result["shared"], list(result["subjects"])) == (
        [],
        [],
        ["1", "2", "3"],
    )
    assert [(fold["n_train"], fold["n_test"]) for fold in result["folds"]] == [(192, 240)]
    assert over_chance(result, 120) > 1
    assert (
        abs(over_chance(run(shared_home, *SMALL, *ACROSS, *other, "test_dataset.effect=0"), 120))
        < 1
    )


@pytest.fixture
def two_studies(tmp_path):
    def study(name, labels, seed):
        (tmp_path / name).mkdir()
        files = {
            f"{s}{label}.csv": eeg(4, seed, s, n)
            for s in range(2)
            for n, label in enumerate(labels)
        }
        rows = [{"file": file, "subject": file[0], "label": file[1:-4]} for file in files]
        return manifest(tmp_path / name, files, rows)

    first, second = (
        study("a", ["rest", "task", "sleep"], 1),
        study("b", ["relax", "task", "sleep"], 2),
    )
    for folder, old, new in (
        ("a", "F3,F4,P3,P4", "F3,T3,Cz,P4"),
        ("b", "F3,F4,P3,P4", "T7,F3,O1,P4"),
    ):
        for path in (tmp_path / folder).glob("[0-9]*.csv"):
            path.write_text(path.read_text().replace(old, new))
    return tmp_path, *first, *(f"test_{own}" for own in second), "protocol=cross_dataset"


def test_it_uses_what_both_have_and_says_what_it_left_out(two_studies):
    result = run(*two_studies)
    assert (result["data"]["channels"], result["data"]["classes"]) == (
        ["F3", "T7", "P4"],
        ["sleep", "task"],
    )
    assert all(f": {lost}." in " ".join(result["notes"]) for lost in ("Cz", "O1", "rest", "relax"))
    mapped = run(*two_studies, "target.classes={calm:[rest,relax],busy:task}")
    assert (mapped["data"]["classes"], mapped["data"]["n_trials"]) == (["calm", "busy"], 8)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("test_dataset.sfreq=100", "preprocess.resample=100"),
        ("target.classes=[rest,task]", "Map the names onto each other"),
        ("test_dataset.path=nowhere", "test_dataset.path=nowhere"),
        ("test_dataset=manifets", "Did you mean manifest"),
        ("protocol=loso", "needs protocol=cross_dataset"),
    ],
)
def test_what_is_missing_is_named(two_studies, change, message):
    home, *overrides = two_studies
    others = [own for own in overrides if own.split("=")[0] != change.split("=")[0]]
    with pytest.raises(EmobenchError, match=message):
        run(home, *others, change)


def _caps(tmp_path, seeds):
    """Two studies, of which the second lacks the channel that the first is best recognised by."""
    sides = []
    for name, seed in zip("ab", seeds, strict=True):
        (tmp_path / name).mkdir()
        files = {f"{s}{n}.csv": eeg(8, seed, s, n) for s in range(2) for n in range(2)}
        rows = [{"file": file, "subject": file[0], "label": file[1]} for file in files]
        sides.append(manifest(tmp_path / name, files, rows))
    cap = ["F3", "F4", "P3", "P4"]
    fewer = next(own for own in combinations(cap, 3) if not are_comparable([cap, own]))
    test = [*(f"test_{own}" for own in sides[1]), f"test_dataset.channels=[{','.join(fewer)}]"]
    return (*sides[0], *test, "protocol=cross_dataset"), f"dataset.channels=[{','.join(fewer)}]"


@pytest.mark.parametrize(("seeds", "leaks"), [((1, 1), ["duplicate_samples"]), ((1, 2), [])])
def test_a_recording_in_both_is_found_though_the_caps_differ(tmp_path, seeds, leaks):
    assert run(tmp_path, *_caps(tmp_path, seeds)[0])["leaks"] == leaks


def test_both_sides_get_the_same_average_reference(tmp_path):
    across, same_cap = _caps(tmp_path, (1, 2))
    ours, plain = (
        predictions(tmp_path, *across, "preprocess.reference=average", *more)["score_1"]
        for more in ([], [same_cap])
    )
    assert ours.tolist() == pytest.approx(plain.tolist(), abs=1e-4)
