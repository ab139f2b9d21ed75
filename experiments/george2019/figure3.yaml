# @package _global_
# Box plots of the statistics, before and after averaging by class.
defaults:
  - override /paper: george2019_published

grid:
  columns:
    before averaging: [preprocess.average_by_class=false]
    after averaging: []
