# Train on each subject's earlier trials and test on the later ones, as a live system would.
_target_: emobench.protocols.in_time.Chronological
_fixed_: [unit]
unit: trial
test_size: 0.2
gap: 5 # seconds before the test part that are not trained on, within one recording
scope: per_subject # or pooled, for one model of all subjects
train_subjects: null # train on this many of each fold's training subjects; null is all
validate_on: train # test lets early stopping and searches see the test rows, which is a leak
validation_size: 0.2 # the fraction of the training rows that is used for validation
inner_unit: null # the unit that inner folds never divide; null is the same as unit
refit: true # false withholds the validation part even from a model that needs no validation
