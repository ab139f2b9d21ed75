# New people and new stimuli: neither the test subjects nor the test clips are trained on.
_target_: emobench.protocols.crossed.SubjectAndStimulus
_fixed_: [unit, scope]
unit: subject
scope: pooled
n_splits: null # groups of subjects; null is five, or one per subject if they are fewer
n_stimulus_splits: 3 # groups of stimuli; each pair of groups is a fold
train_subjects: null # train on this many of each fold's training subjects; null is all
validate_on: train # test lets early stopping and searches see the test rows, which is a leak
validation_size: 0.2 # the fraction of the training rows that is used for validation
inner_unit: null # the unit that inner folds never divide; null is the same as unit
refit: true # false withholds the validation part even from a model that needs no validation
