import json
import pickle

import pytest

from emobench.records.base import as_json
from emobench.records.notes import Note
from emobench.records.reading import NewerFormatError, UnreadableError, read_audit, read_run
from tests.release.stored import RELEASE
from tests.report.results import result

RELEASES = RELEASE.parent


def holds(today, stored):
    if not isinstance(stored, dict | list):
        return today == stored
    if isinstance(stored, list):
        return len(today) == len(stored) and all(map(holds, today, stored))
    return all(key in today and holds(today[key], value) for key, value in stored.items())


@pytest.mark.parametrize(("name", "read"), [("result.json", read_run), ("audit.json", read_audit)])
def test_a_record_holds_every_value_that_a_release_stored(name, read):
    paths = sorted(RELEASES.glob(f"v*/home/**/{name}"))
    assert {path.relative_to(RELEASES).parts[0] for path in paths} >= {"v1", "v2"}
    for path in paths:
        record = read(stored := json.loads(path.read_bytes()))
        assert holds(as_json(record), stored), path
        assert record.label.text() == stored["name"], path


def test_an_older_results_findings_say_what_its_keys_do():
    for path in RELEASES.glob("v*/home/**/result.json"):
        record = read_run(json.loads(path.read_bytes()))
        failed = [own for own in record.findings if own.status == "failed" and own.kind != "limit"]
        assert [own.check for own in failed] == [*record.leaks, *(record.confounds or ())]
        assert any(own.withholds_pass for own in record.findings) == (record.confounds is None)


def test_todays_result_comes_back_as_it_was_written():
    stored = json.loads(json.dumps(result("search=grid")))
    assert as_json(read_run(stored | {"a_later_key": 1})) == stored


@pytest.mark.parametrize(
    "damage", [{"metrics": None}, {"chance": {}}, {"folds": [3]}, {"format": "one"}, {"data": []}]
)
def test_a_damaged_result_is_refused(damage):
    with pytest.raises(UnreadableError):
        read_run(result() | damage)


def test_a_later_format_is_told_from_damage():
    with pytest.raises(NewerFormatError, match="format 3"):
        read_run({"format": 3})


def test_a_note_keeps_its_kind_on_the_way_to_a_worker():
    note = pickle.loads(pickle.dumps(Note("cut", "exclusion", "It was cut.")))
    assert (note, note.code, note.topic) == ("It was cut.", "cut", "exclusion")


def test_a_name_is_made_of_its_parts_whatever_they_hold():
    label = read_run(result("seed=1", "+_remark='a | b on c seed=1'")).label
    assert label.text({"dataset", "seed", "preprocess"}) == (
        "logreg band_power loso | _remark='a | b on c seed=1'"
    )
