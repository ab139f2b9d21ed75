# Boring, calm, horror and funny games, 28 subjects on an Emotiv headset; open.
_target_: emobench.datasets.gameemo.Gameemo
path: null
subjects: null # a list of names, or a number N for the first N
exclude: null # a list of subjects to leave out
version: null # raw or preprocessed; null takes the preprocessed files if there are any
merge_twins: false # true reads subject n + 14 as session 2 of subject n, whom it repeats in the public copies examined
