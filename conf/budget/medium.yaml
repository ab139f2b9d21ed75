# @package _global_
# The papers' own networks and features, with few epochs and trials: a night on a workstation.
budget: medium
_medium: true
