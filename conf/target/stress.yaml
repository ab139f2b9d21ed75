# Low against high stress, as the subject rated it.
_target_: emobench.targets.Target
name: stress
threshold: null # the middle of the dataset's scale
ties: low # low, high or drop
classes: null # keep only these; of two, the second is the positive one
or_label: false # true: a dataset without this target is scored on its own labels
