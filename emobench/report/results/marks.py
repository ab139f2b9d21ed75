"""The remarks that must stand beside a score, each under a letter."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from string import ascii_lowercase

from emobench.report.results.entries import Entry
from emobench.report.text.wording import form_text, joined


@dataclass
class Marks:
    """Hands out letters as the entries of one table or figure ask for them."""

    entries: Sequence[Entry]
    letters_: dict[str, str] = field(default_factory=dict, init=False)

    @cached_property
    def usual_seeds(self) -> tuple[int, ...]:
        """The seeds of most entries, which the caption names."""
        return Counter(entry.seeds for entry in self.entries).most_common(1)[0][0]

    def of(self, entry: Entry) -> dict[str, str]:
        """Return an entry's remarks by their letters."""
        remarks = [word for word in entry.verdict.words if word != "passed the checks"]
        if entry.result.is_control:
            remarks.append("shuffled labels")
        if entry.result.headline == "pooled":
            remarks.append(form_text(entry.result))
        if entry.seeds and entry.seeds != self.usual_seeds:
            remarks.append(seeds_text(entry.seeds))
        found = {self.letter(remark): remark for remark in remarks}
        return dict(sorted(found.items(), key=lambda own: (len(own[0]), own[0])))

    def letter(self, remark: str) -> str:
        """Return a remark's letter: a to z, then aa, bb and so on."""
        rounds, place = divmod(len(self.letters_), 26)
        return self.letters_.setdefault(remark, ascii_lowercase[place] * (rounds + 1))

    def notes(self) -> list[tuple[str, str]]:
        """Return the letters that were handed out, with their remarks."""
        return [(letter, remark) for remark, letter in self.letters_.items()]


def seeds_text(seeds: Sequence[int]) -> str:
    """Name one seed or several."""
    return f"seeds {joined(map(str, seeds))}" if len(seeds) > 1 else f"seed {seeds[0]}"
