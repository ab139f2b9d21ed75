import pytest

from emobench.errors import EmobenchError
from emobench.montage.names import canonical, canonical_names, locate


@pytest.mark.parametrize(
    ("typed", "standard"),
    [("EEG FP1", "Fp1"), ("t3", "T7"), ("EEG T6-REF", "P8"), ("FCZ", "FCz"), ("Fc5.", "FC5")],
)
def test_spellings(typed, standard):
    assert canonical(typed) == standard


def test_other_names_stay_and_old_names_are_kept_apart_from_new_ones():
    assert canonical_names(["Right AUX", "T3", "T7", "T4"]) == ("Right AUX", "T3", "T7", "T8")
    assert locate(["t7", "T3", "T4"], ["T3", "T7", "T8"], "key") == [1, 0, 2]


@pytest.mark.parametrize(
    ("wanted", "message"),
    [(["Cz", "O1", "Oz"], "lacks: O1, Oz"), (["T3", "t7"], "T7 twice"), ("Cz", "not a list")],
)
def test_bad_lists_are_named(wanted, message):
    with pytest.raises(EmobenchError, match=message):
        locate(wanted, ["Cz", "T7"], "preprocess.channels")


def test_a_name_with_a_reference_is_picked_by_its_site():
    cap = ["F3-Pz", "EEG T3-A2", "Cz", "Cz-M1", "Fp1-F7", "Fp1-F3"]
    assert locate(["f3", "T7", "Cz", "Fp1-F3"], cap, "key") == [0, 1, 2, 5]
    with pytest.raises(EmobenchError, match="Fp1 may be Fp1-F7, Fp1-F3"):
        locate(["Fp1"], cap, "key")
