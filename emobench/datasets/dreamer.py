"""DREAMER: 23 people rate 18 film clips, all in one file (Katsigiannis and Ramzan, 2018)."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.finding import matching_files, one_copy_each
from emobench.datasets.gated import Download, as_signal, numeric, on_scale, remember_last
from emobench.errors import DamagedFileError
from emobench.formats.matlab import cells, count_cells, load_matlab
from emobench.montage.names import canonical_names

SCALE = (1.0, 5.0)
DOWNLOAD = Download(url="https://zenodo.org/record/546113", layout="DREAMER.mat")

_SCORES = {"valence": "ScoreValence", "arousal": "ScoreArousal", "dominance": "ScoreDominance"}


@dataclass
class Dreamer(Dataset):
    """Whole clips, each with the recording of the neutral clip before it as its baseline."""

    name = "dreamer"
    numbered_as_recorded = False  # but by video
    usual_target = "valence"
    rating_scale = SCALE
    complete_trials = 23 * 18

    def find(self) -> Listing:
        root = DOWNLOAD.root(self.path)
        found = matching_files(root, r".*\.mat" if root.is_file() else r"DREAMER\.mat")
        if not found:
            raise DOWNLOAD.not_found(root)
        files, notes = one_copy_each(found, lambda *_: self.name)
        file = files[self.name]
        subjects = range(1, count_cells(file, "DREAMER", "Data") + 1)
        return Listing([Source(str(subject), (file,)) for subject in subjects], notes)

    def read(self, source: Source) -> Iterator[Trial]:
        file = source.files[0]
        study = _load(file)
        try:
            person = cells(study["Data"])[int(source.subject) - 1]
            clips = list(zip(person["EEG"]["stimuli"], person["EEG"]["baseline"], strict=True))
            scores = {name: person[field] for name, field in _SCORES.items()}
            channels = canonical_names(study["EEG_Electrodes"])
            sfreq = float(study["EEG_SamplingRate"])
        except (LookupError, TypeError, ValueError, AttributeError) as error:
            raise DamagedFileError(
                f"{file} is not laid out like DREAMER for subject {source.subject} ({error!r}). "
                "Use the publisher's file."
            ) from error
        for name, values in scores.items():
            numeric(values, (len(clips),), f"the {name} of subject {source.subject}", file)
        for row, recordings in enumerate(clips):
            what = f"clip {row + 1} of subject {source.subject}"
            signal, baseline = (
                as_signal(numeric(samples, ("samples", len(channels)), what, file).T)
                for samples in recordings
            )
            yield Trial(
                subject=source.subject,
                trial=str(row + 1),
                signal=signal,
                channels=channels,
                sfreq=sfreq,
                stimulus=str(row + 1),
                baseline=baseline,
                ratings=on_scale({name: scores[name][row] for name in scores}, SCALE, file),
            )


@remember_last
def _load(file: Path) -> Any:
    return load_matlab(file, ["DREAMER"]).get("DREAMER")
