# @package _global_
# Sensitivity, specificity, false-positive rate and the channels that are left.
defaults:
  - override /paper: vafaei2023

grid: ${paper.claims.section3}
hydra:
  sweeper:
    params:
      paper: vafaei2023_published,vafaei2023
