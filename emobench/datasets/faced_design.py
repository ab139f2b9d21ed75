"""Facts of FACED: the open copy's names, the electrodes, the clips and the scale."""

from emobench.errors import require_choice

NEMAR_ID, TASK = "nm000112", "watchingVideoClips"
RECORDING = rf"sub-[0-9]{{3}}_task-{TASK}_eeg\.(bdf|json)"  # of the open copy, fetched or not

SFREQ = 250.0
SCALE = (0.0, 7.0)
N_CLIPS = 28
SCALP_CHANNELS = (  # in the publisher's files, the two rows after these are the mastoids
    *("Fp1", "Fp2", "Fz", "F3", "F4", "F7", "F8", "FC1", "FC2", "FC5", "FC6", "Cz", "C3", "C4"),
    *("T7", "T8", "CP1", "CP2", "CP5", "CP6", "Pz", "P3", "P4", "P7", "P8", "PO3", "PO4", "Oz"),
    *("O1", "O2"),
)
CLIPS_PER_CLASS = {  # in the order of the clips
    "valence": {"negative": 12, "neutral": 4, "positive": 12},
    "emotion": {
        **dict.fromkeys(("anger", "disgust", "fear", "sadness"), 3),
        "neutral": 4,
        **dict.fromkeys(("amusement", "inspiration", "joy", "tenderness"), 3),
    },
}


def clip_labels(label: str) -> list[str]:
    """Return the valence or the emotion of clips 1 to 28."""
    require_choice("dataset.label", label, CLIPS_PER_CLASS)
    return [name for name, count in CLIPS_PER_CLASS[label].items() for _ in range(count)]
