# One stratified split into training and test, with trials whole or whichever unit you name.
_target_: emobench.protocols.splitters.RandomSplit
test_size: 0.2
unit: trial # trial, subject, stimulus, or window, which leaks
scope: pooled # or per_subject or per_session, for one model each
train_subjects: null # train on this many of each fold's training subjects; null is all
validate_on: train # test lets early stopping and searches see the test rows, which is a leak
validation_size: 0.2 # the fraction of the training rows that is used for validation
inner_unit: null # the unit that inner folds never divide; null is the same as unit
refit: true # false withholds the validation part even from a model that needs no validation
