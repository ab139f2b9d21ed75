# Each column by the subject's own mean and SD, without labels.
_target_: emobench.adapt.aligning.Standardize
using: all # of a new subject's signal; or past, or a number of opening seconds, which are not scored
by: subject # or session
class_ratio: null # 4 thins each test subject's classes to four to one
