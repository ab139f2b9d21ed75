# The dataset's own class labels.
_target_: emobench.targets.Target
name: label
task: null # regression predicts the number itself; null or classification predicts a class
classes: null # the classes to keep; if there are two, the second is the positive one
