# The checks that every run gets. Add your own as +checks.CODE._target_=mine.MyCheck.
trial_shared: {_target_: emobench.checks.ledger.TrialShared} # windows of one trial on both sides
fitted_on_test: {_target_: emobench.checks.ledger.FittedOnTest} # a step was fitted on test rows
tuned_on_test: {_target_: emobench.checks.ledger.TunedOnTest} # a choice was made on test rows
label_averaging: {_target_: emobench.checks.ledger.LabelAveraging} # rows were built with their labels
duplicate_samples: {_target_: emobench.checks.duplicate_samples.DuplicateSamples} # copies on both sides
prefitted: {_target_: emobench.checks.prefitted.Prefitted} # a step or its weights met the test data before
earlier_processing: {_target_: emobench.checks.earlier_processing.EarlierProcessing} # features made out of sight
undeclared_access: {_target_: emobench.checks.undeclared_access.UndeclaredAccess} # the method adapts while it predicts
class_balance: {_target_: emobench.checks.class_balance.ClassBalance} # what adapting to the scored windows relies on
subject: {_target_: emobench.checks.baselines.Subject} # the subject gives the label away
session: {_target_: emobench.checks.baselines.Session} # the session does
time: {_target_: emobench.checks.baselines.Time} # the time of recording does
stimulus: {_target_: emobench.checks.baselines.Stimulus} # the stimulus tells the class
order: {_target_: emobench.checks.baselines.Order} # the place in the order of trials does
permutations: 0 # fit the whole method again on this many shuffles of the labels, for a p-value
