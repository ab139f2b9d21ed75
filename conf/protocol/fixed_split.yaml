# One split whose test subjects, sessions or trials you name; all the rest is trained on.
_target_: emobench.protocols.named.FixedSplit
test_subjects: null # a list of names; with several lists, a test trial matches them all
test_sessions: null
test_trials: null
scope: pooled # or per_subject or per_session, for one model each
train_subjects: null # train on this many of each fold's training subjects; null is all
validate_on: train # test lets early stopping and searches see the test rows, which is a leak
validation_size: 0.2 # the fraction of the training rows that is used for validation
inner_unit: null # the unit that inner folds never divide; null is the smallest one listed above
refit: true # false withholds the validation part even from a model that needs no validation
