# @package _global_
# Training and validation scores. Its runs are those of table8.
defaults:
  - override /paper: farokhah2023

grid: ${paper.claims.table8_training}
hydra:
  sweeper:
    params:
      paper: farokhah2023_published,farokhah2023
