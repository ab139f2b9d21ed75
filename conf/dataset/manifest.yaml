# Your own study: a table of files with subjects and labels, a folder with a pattern, or one file.
_target_: emobench.datasets.manifest.Manifest
path: null
subjects: null # a list of names, or a number N for the first N
exclude: null # a list of subjects to leave out
pattern: null # of the files in the folder `path`, such as "{label}/{subject}_*.csv"
encoding: null # the code page of the table and of label columns, if they are not Unicode

# What a file does not say of itself.
sfreq: null # Hz
unit: null # the unit of the samples, overriding the files: uV, mV, V, nV, or the microvolts per count
channels: null # the signals that are EEG, by name
columns: null # or by number, from 1, such as [2-9]; all takes every column
names: null # for the EEG channels, in order
orientation: null # channels_in_rows, channels_in_columns, or axes: [epochs,channels,samples]
variable: null # the array of a .mat or .npz file, or the sheet of a workbook, that has several
stream: null # the stream of an XDF file that has several

# Trials inside a file.
label_column: null # a name or a number; each run of one value in it is a trial
events: null # the markers that start a trial, or all; of runs and epochs, the labels to keep
seconds: null # a trial's length; null takes the whole run, epoch or event

bad_channels: drop # those that a file marks as bad: drop, interpolate or keep
bad_spans: drop # the windows that touch a BAD annotation: drop or keep
