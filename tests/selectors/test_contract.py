"""What holds for every selector in conf/selector."""

from types import SimpleNamespace

import numpy as np
import pytest
from sklearn.base import clone
from sklearn.linear_model import LogisticRegression

from emobench.errors import EmobenchError
from emobench.selectors.fixed import Fixed
from emobench.testing import check_component
from tests.features.configs import build, options, settings
from tests.selectors.planted import fitted, kept, planted

every_learner = pytest.mark.parametrize("option", sorted(set(options("selector")) - {"fixed"}))


def seeded(option, **changes):
    selector = clone(build("selector", option, **changes))
    if option == "box_plot":
        selector.k = changes.get("k", 1)
    return selector.set_params(random_state=0) if hasattr(selector, "random_state") else selector


@every_learner
def test_the_yaml_lists_every_setting_and_fits_on_training_rows(option):
    keys = settings("selector", option)
    assert keys["fit_on"] == "train"
    arguments = set(build("selector", option).get_params()) - {"random_state"}
    assert set(keys) - {"_target_", "fit_on", "feature", "target"} == arguments


@every_learner
@pytest.mark.parametrize("layout", ["table", pytest.param("sequence", marks=pytest.mark.slow)])
def test_every_contract_holds(option, layout):
    assert check_component(build("selector", option), layout=layout).kind == "selector"


def test_fixed_keeps_every_contract_in_every_layout():
    passed = check_component(Fixed(["Cz", "T3"]), channels=["Fp1", "Cz", "T7"], seconds=1)
    assert passed.layouts == Fixed.accepts


@pytest.mark.parametrize(
    ("option", "feature"), [("pr_relief", "power_ratios"), ("best_single", "band_power")]
)
def test_selectors_with_a_feature_of_their_own(option, feature):
    assert settings("selector", option)["feature"] == settings("feature", feature)


@every_learner
@pytest.mark.parametrize("n_classes", [2, 3])
def test_the_choice_predicts_new_rows_only_if_a_signal_is_planted(option, n_classes):
    def gain_over_chance(effect):
        X, y = planted(0, effect, n_classes=n_classes)
        new_X, new_y = planted(1, effect, n_classes=n_classes)
        selector = fitted(seeded(option), X, y)
        train, test = (selector.transform(rows).reshape(len(rows), -1) for rows in (X, new_X))
        return LogisticRegression().fit(train, y).score(test, new_y) - 1 / n_classes

    assert gain_over_chance(0.8) > 0.18
    assert abs(gain_over_chance(0)) < 0.07


@every_learner
def test_a_sequence_is_judged_by_its_mean_and_left_unchanged(option):
    X, y = planted()
    X[:, 0] = 3  # a flat channel
    steps = np.stack([2 * X, 0 * X], axis=2)
    X.flags.writeable = steps.flags.writeable = False
    assert kept(fitted(seeded(option), steps, y)) == kept(fitted(seeded(option), X, y))


@every_learner
@pytest.mark.parametrize("k", [0, 49, 1.5])
def test_an_impossible_k_is_named(option, k):
    with pytest.raises(EmobenchError, match=rf"selector\.k={k}"):
        fitted(seeded(option, k=k), *planted())


def test_fixed_finds_channels_by_any_spelling_without_reading_data():
    lazy = SimpleNamespace(shape=(9, 3, 32, 32))
    selector = build("selector", "fixed", channels=["T3", "FP1"])
    assert kept(selector.fit(lazy, None, channels=["Fp1", "Cz", "T7"])) == [0, 2]


@pytest.mark.parametrize("channels", [[], ["Oz"]])
def test_fixed_refuses_missing_channels(channels):
    with pytest.raises(EmobenchError, match=r"selector\.channels"):
        fitted(Fixed(channels), *planted())
