# FACED: 123 people watch 28 clips of nine emotions; open, and downloaded when no path is given.
_target_: emobench.datasets.faced.Faced
path: null # any folder above NEMAR's copy, or above the publisher's Processed_data or EEG_Features
subjects: null # a list of names, or a number N for the first N
exclude: null # a list of subjects to leave out
label: valence # of the clip: valence (3 classes) or emotion (9)
whole_clips: false # true takes all of each clip of NEMAR's copy, and not its last 30 s
band: auto # [low, high] in Hz, or null for no filter; auto is [0.5, 47] for NEMAR's copy alone
unit: null # of recordings whose own is missing or implausible; null goes by the amplitude
bad_channels: drop # those marked as bad: drop, interpolate or keep
bad_spans: drop # the windows that touch a BAD event or annotation: drop or keep
nemar_version: 1.0.1 # the version that is downloaded
url: null # a server of NEMAR's files; null is $EMOBENCH_NEMAR_URL, or else NEMAR itself
download_to: ${home}/downloads/nemar
max_download_gb: null # a larger download needs consent; null is 5, or 0.1 for plan and inspect
