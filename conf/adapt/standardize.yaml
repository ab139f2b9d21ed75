# Each column by the subject's own mean and SD, without labels.
_target_: emobench.adapt.aligning.Standardize
using: all # of a new subject's signal; or past; or N for its first N seconds, which are not scored
by: subject # or session
class_ratio: null # 4 drops test windows until each subject's classes are four to one; one_class leaves one
