# @package _global_
# Our best general method with the test subject's unlabelled signal: recentring and label spreading.
defaults:
  - override /feature: filter_bank
  - override /adapt: recenter
  - override /model: bank_spreading

on_dataset:
  eegmat: # SAM 40's rate, and equal time from both classes
    preprocess: {resample: 128, crop: [0, 60]}
