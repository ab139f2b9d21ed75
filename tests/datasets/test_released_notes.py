"""The releases stored only the words of their notes. Those alone must tell the exclusions."""

from pathlib import Path

import pytest

from emobench.records.older import with_note_kinds


@pytest.mark.parametrize("prefix", ["", "In the test dataset: ", "For the selector: "])
def test_exclusions_are_told_from_other_notes(prefix):
    lines = Path(__file__).with_name("released_notes.txt").read_text("utf-8").splitlines()
    expected = {prefix + note: topic for topic, note in (line.split(" ", 1) for line in lines)}
    kinds = with_note_kinds({"notes": list(expected)})["note_kinds"]
    assert {note: kind["topic"] for note, kind in zip(expected, kinds, strict=True)} == expected
