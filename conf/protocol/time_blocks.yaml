# Contiguous parts of each recording, with a gap, for classes that come in blocks.
_target_: emobench.protocols.in_time.TimeBlocks
_fixed_: [unit]
unit: block # an unbroken run of one class
n_splits: 4
gap: 5 # seconds on either side of a test part that are not trained on
scope: per_subject # or pooled, for one model of all subjects
train_subjects: null # train on this many of each fold's training subjects; null is all
validate_on: train # test lets early stopping and searches see the test rows, which is a leak
validation_size: 0.2 # the fraction of the training rows that is used for validation
inner_unit: null # the unit that inner folds never divide; null is the same as unit
refit: true # false withholds the validation part even from a model that needs no validation
