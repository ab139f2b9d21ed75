# Train a network against an adversary that tells the test subject from the others, without labels.
_target_: emobench.adapt.dann.Dann
weight: 1.0 # the final weight of the reversed gradient
units: 64 # the size of the adversary's hidden layer
using: all # of a new subject's signal; or N for its first N seconds, which are not scored
by: subject # or session
class_ratio: null # 4 drops test windows until each subject's classes are four to one; one_class leaves one
