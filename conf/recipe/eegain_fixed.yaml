# @package _global_
# EEGain's fixed split: 4 s windows of the signal at 128 Hz; a quarter of the subjects test.
defaults:
  - _eegain
  - _self_
  - override /protocol: fixed_split

protocol: # a fifth of the training subjects' pooled windows validate
  validation_size: 0.2
  inner_unit: window
  refit: false

on_dataset:
  deap: {protocol: {test_subjects: [2, 7, 9, 12, 15, 16, 21, 32]}}
  seed: {protocol: {test_subjects: [4, 7, 11, 15]}}
  seed_iv: {protocol: {test_subjects: [3, 5, 10, 13]}}
  amigos: {protocol: {test_subjects: [1, 7, 11, 12, 15, 16, 20, 30, 35, 37]}}
  mahnob: {protocol: {test_subjects: [1, 3, 11, 14, 16, 23, 27]}, dataset: {exclude: [9]}}
  dreamer: {protocol: {test_subjects: [8, 14, 15, 18, 21]}} # EEGain counts these from 0

recipe:
  assumptions:
    dataset.exclude: >-
      EEGain neither trains nor tests on MAHNOB-HCI's subjects 9 and 26. We leave out 9; if your
      copy has recordings of 26, leave those out too.
