# @package _global_
# Our best general method that sees nothing of the test subject: filter-bank tangent vectors and ridge.
defaults:
  - override /feature: filter_bank
  - override /model: bank_ridge

on_dataset:
  eegmat: # SAM 40's rate, and equal time from both classes
    preprocess: {resample: 128, crop: [0, 60]}
