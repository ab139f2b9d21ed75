# The quadrant that the stimulus was chosen for, whatever the viewer felt.
_target_: emobench.targets.Target
name: stimulus_quadrant
task: null # null or classification; regression needs a single rating
classes: null # the classes to keep; if there are two, the second is the positive one
or_label: false # true: a dataset without this target is scored on its own labels
