# CORAL: give a new subject's table the training rows' mean and covariance, without labels.
_target_: emobench.adapt.aligning.Coral
ridge: 1.0 # added to each variance, in units of the training rows' own
using: all # of a new subject's signal; or past; or N for its first N seconds, which are not scored
by: subject # or session
class_ratio: null # 4 drops test windows until each subject's classes are four to one; one_class leaves one
