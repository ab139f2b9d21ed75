# Train a network against an adversary that tells the test subject from the others, without labels.
_target_: emobench.adapt.dann.Dann
weight: 1.0 # that the reversed gradient grows to
units: 64 # of the adversary's hidden layer
using: all # of a new subject's signal; or a number of opening seconds, which are not scored
by: subject # or session
class_ratio: null # 4 thins each test subject's classes to four to one
