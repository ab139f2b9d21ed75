# Low against high dominance, as the viewer rated it.
_target_: emobench.targets.Target
name: dominance
task: null # regression predicts the number itself; null or classification predicts a class
threshold: null # a rating above it is high; null is the middle of the scale; median is each subject's own; [4,6] drops those between
ties: low # the class of a rating exactly at the threshold: low, high or drop
classes: null # the classes to keep; if there are two, the second is the positive one
or_label: false # true: a dataset without this target is scored on its own labels
