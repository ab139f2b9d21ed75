from dataclasses import replace

import pytest
import yaml

from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.datasets.synthetic import Synthetic
from emobench.errors import EmobenchError
from emobench.parallel import Workers
from emobench.preparation.pipeline import prepare
from emobench.storage.first_passes import cached_first_pass

TINY = Synthetic(None, 4, 2, 1, 1)  # by position, as before there was `exclude`


def first_pass(cache, exclude):
    return cached_first_pass(
        replace(TINY, exclude=exclude), {"exclude": exclude}, cache, Workers(1)
    )


def test_every_dataset_has_the_key():
    assert all(
        "exclude" in yaml.safe_load(path.read_bytes()) for path in options("dataset").values()
    )


@pytest.mark.parametrize(("exclude", "left"), [([2, "s04"], "13"), (3, "124"), ([], "1234")])
def test_named_subjects_are_left_out_and_the_dataset_is_not_complete(
    tmp_path, monkeypatch, exclude, left
):
    monkeypatch.setattr(Synthetic, "complete_trials", 4)
    found = first_pass(tmp_path, exclude)
    assert "".join(found.trials["subject"].unique()) == left
    assert found.complete == (not exclude)
    assert any("as dataset.exclude asks" in note for note in found.notes) == bool(exclude)


@pytest.mark.parametrize(
    ("exclude", "cause"), [([2, 99], "called 99"), ([1, 2, 3, 4], "no subject")]
)
def test_unknown_names_and_all_names_are_refused(tmp_path, exclude, cause):
    with pytest.raises(EmobenchError, match=rf"dataset\.exclude.* {cause}"):
        first_pass(tmp_path, exclude)


def test_each_of_two_datasets_has_its_own(tmp_path):
    sizes = ("subjects=2", "n_trials=8", "seconds=2")
    overrides = [f"{key}.{size}" for key in ("dataset", "test_dataset") for size in sizes]
    overrides += ["test_dataset=synthetic", "test_dataset.seed=1", "protocol=cross_dataset"]
    overrides += ["dataset.exclude=[1]", "test_dataset.exclude=[2]", f"home={tmp_path}"]
    ready = prepare(Job.compose(overrides), Workers(1))
    assert set(ready.samples.index["subject"]) == {"training 2", "1"}
    assert ready.about.data.excluded == ["training 1", "2"]
    assert "subject 2, as test_dataset.exclude asks" in ready.about.notes[1]
