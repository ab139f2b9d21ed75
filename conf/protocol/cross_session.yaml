# Leave one session out: how well the method does on another day.
_target_: emobench.protocols.splitters.CrossSession
_fixed_: [unit]
unit: session
scope: per_subject # or pooled, for one model of all subjects
train_subjects: null # train on this many of each fold's training subjects; null is all
validate_on: train # test lets early stopping and searches see the test rows, which is a leak
validation_size: 0.2 # the fraction of the training rows that is used for validation
inner_unit: null # the unit that inner folds never divide; null is the same as unit
refit: true # false withholds the validation part even from a model that needs no validation
