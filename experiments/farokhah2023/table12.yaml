# @package _global_
# The mean over all left-out subjects. Its runs are those of Tables 10 and 11.
defaults:
  - override /paper: farokhah2023

grid: ${paper.claims.table12}
hydra:
  sweeper:
    params:
      paper: farokhah2023_published,farokhah2023
