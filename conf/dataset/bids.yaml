# A BIDS dataset, with one trial for each labelled event.
_target_: emobench.datasets.bids.Bids
path: null
nemar: null # in place of path, the identifier of a dataset to download from NEMAR, such as nm000112
subjects: null # a list of names, or a number N for the first N
exclude: null # a list of subjects to leave out
task: null # null takes every task
label_column: trial_type # of events.tsv; null uses only its rating columns
stimulus_column: null # the column of events.tsv that names the stimulus; null is stim_file
rating_columns: null # such as {valence: pleasure}; null reads the columns named like the ratings
events: null # the labels to keep; null keeps all
seconds: null # a trial's length; null takes each event's duration
time_unit: s # of onset and duration in events.tsv: s, ms or samples
channels: null # the signals that are EEG; null goes by channels.tsv and their names
unit: null # the unit of the samples, overriding the files: uV, mV, V, nV, or the microvolts per count
bad_channels: drop # those marked as bad: drop, interpolate or keep
bad_spans: drop # the windows that touch a BAD event or annotation: drop or keep
nemar_version: null # null takes the latest version once, and then stays with it
url: null # a server of NEMAR's files; null is $EMOBENCH_NEMAR_URL, or else NEMAR itself
download_to: ${home}/downloads/nemar
max_download_gb: null # a larger download needs consent; null is 5, or 0.1 for plan and inspect
