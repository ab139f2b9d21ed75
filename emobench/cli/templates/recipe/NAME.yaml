# @package _global_
# The data and the split of NAME.
defaults: # `emobench list` shows the options of each group; the model is left to the user
  - override /dataset: synthetic # the benchmark's own, such as deap
  - override /target: usual
  - override /protocol: fixed_split

preprocess:
  band: [4, 45]
window:
  seconds: 2
protocol:
  test_subjects: [2, 7]

recipe:
  citation: Authors (year). Title. Journal.
  doi: null
  datasets: # those for which the recipe is defined, each with its targets
    synthetic: [valence, arousal]
  for_layout: # what a model that takes another layout gets
    signal: [feature=raw]
  cases: # for some runs only: `use` lists overrides, and `training` is for networks
    any network:
      training: {batch_size: 32, monitor: accuracy}
    one cell:
      when: {model: eegnet, target: arousal}
      use: [window.seconds=4]
  assumptions: # what the benchmark leaves open, under the key that holds your reading
    window.seconds: The length of a window is not given.
  claims: # rows and columns are lists of overrides; `emobench report` sets runs beside them
    table1:
      title: Accuracy by target
      source: Authors (year)
      rows:
        SVM: [model=svm]
      columns:
        valence: [target=valence]
        arousal: [target=arousal]
      percent: # placeholders: write the benchmark's figures here
        - [0.0, 0.0]
