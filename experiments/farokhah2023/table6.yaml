# @package _global_
# The network's parameters and layers. Its run is also that of Table 10.
defaults:
  - override /paper: farokhah2023

grid: ${paper.claims.table6}
hydra:
  sweeper:
    params:
      paper: farokhah2023_published,farokhah2023
