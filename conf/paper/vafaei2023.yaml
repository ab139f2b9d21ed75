# @package _global_
# Complexity features, channel elimination, a stacked autoencoder and an SVM; leak-free.
defaults:
  - override /dataset: deap
  - override /feature: complexity
  - override /scaler: minmax
  - override /selector: backward_elimination
  - override /encoder: sae
  - override /model: svm
  - override /protocol: kfold

window:
  seconds: 8
  overlap: 0.5
selector:
  k: 12 # where the paper's elimination ended
  metric: accuracy # as in its Table 2
protocol:
  n_splits: 5
  scope: per_subject

on_dataset:
  eegmat: # the paper's rate, and equal time from both classes
    preprocess: {resample: 128, crop: [0, 60]}
  faced:
    paper:
      assumptions:
        preprocess.channels: >-
          FACED lacks DEAP's AF3 and AF4, so the elimination starts from the other 30 electrodes.

paper:
  citation: >-
    Vafaei, Nowshiravan Rahatabad, Setarehdan and Azadfallah (2023). Feature extraction with
    stacked autoencoders for EEG channel reduction in emotion recognition. Basic and Clinical
    Neuroscience.
  doi: 10.32598/bcn.2023.5138.2
  assumptions:
    target.ties: A rating of exactly 5 is low.
    preprocess.ica: No further ICA, as DEAP's preprocessed files have had eye artefacts removed.
    feature.k_max: The fractal dimension is Higuchi's, with steps of up to 10 samples.
    feature.tolerance: Approximate entropy has m = 2 and r = 0.2 standard deviations.
    feature.embedding: >-
      The correlation dimension is Grassberger and Procaccia's, in two dimensions, with radii from
      0.1 to 0.5 standard deviations.
    scaler: Each feature is brought to the range 0 to 1 by its extremes in the training rows.
    selector: Each model eliminates its own channels, where the paper has one set for all subjects.
    selector.k: >-
      The elimination ends at exactly 12 channels, or at Table 4's count, as the paper's passes did
      on its data.
    selector.scorer: >-
      Sets of channels are scored by the accuracy of a linear discriminant with equal priors, on
      three inner folds.
    encoder.units: The layers have 128 and 32 units, and each stage trains for 100 epochs.
    encoder: >-
      Table 5's PCA keeps 95% of the variance, and its nonlinear PCA is kernel PCA with 16
      components.
    model: The SVM has an RBF kernel and C = 1, naive Bayes is Gaussian, and k-NN has k = 5.
    protocol.scope: >-
      Each subject has a model of their own. The paper gives means over its 32 participants, and
      does not say whether they share one.
    protocol.n_splits: The split is not described. We take five folds.
    metrics: >-
      The spreads of Tables 3 to 5 are over subjects, and high is the positive class. Section 3
      gives its sensitivities for 6 channels, which we read as the 12 that it lists. Its
      false-positive rates are not 1 minus its specificities, as ours are.
  alternatives:
    selector.scorer=method: >-
      Sets of channels were scored by the encoder and the classifier themselves, as in the paper.
  claims:
    table3:
      title: Window length, with all 32 channels
      settings: [selector=none]
      rows: &classifiers
        valence SVM: [target=valence, model=svm]
        valence naive Bayes: [target=valence, model=naive_bayes]
        valence k-NN: [target=valence, model=knn]
        arousal SVM: [target=arousal, model=svm]
        arousal naive Bayes: [target=arousal, model=naive_bayes]
        arousal k-NN: [target=arousal, model=knn]
      columns:
        1 s: [window.seconds=1]
        2 s: [window.seconds=2]
        4 s: [window.seconds=4]
        8 s: []
      percent:
        - [81.01, 81.75, 81.02, 82.55]
        - [71.01, 72.85, 76.81, 78.62]
        - [69.58, 71.37, 73.15, 74.71]
        - [73.61, 76.02, 77.29, 81.63]
        - [68.83, 69.32, 74.12, 79.48]
        - [71.72, 72.02, 72.96, 73.93]
      sd:
        - [0.3, 2.1, 0.1, 8.1]
        - [1.1, 1.5, 0.5, 1.6]
        - [6.1, 0.8, 1.4, 0.2]
        - [2.6, 0.9, 0.4, 2.6]
        - [7.1, 4.1, 6.2, 0.6]
        - [0.1, 1.2, 1.6, 5.9]
    table4:
      title: Channels left, with 8 s windows
      rows: *classifiers
      columns:
        32 channels: [selector=none]
        22 channels: [selector.k=22]
        18 channels: [selector.k=18]
        12 channels: [selector.k=12]
      percent:
        - [82.55, 79.59, 78.50, 75.78]
        - [78.62, 75.81, 73.84, 70.51]
        - [74.71, 73.32, 69.95, 65.36]
        - [81.63, 77.98, 76.06, 74.45]
        - [79.48, 75.66, 72.03, 70.04]
        - [73.93, 70.35, 68.08, 65.01]
      sd:
        - [8.1, 9.0, 0.5, 2.6]
        - [1.6, 2.1, 0.4, 5.8]
        - [0.2, 9.3, 1.7, 6.3]
        - [2.6, 0.9, 0.4, 2.6]
        - [0.6, 4.1, 6.2, 0.6]
        - [5.9, 1.2, 1.6, 5.9]
    table5:
      title: Encoders, with 8 s windows and 12 channels
      settings: [selector.k=12]
      rows: *classifiers
      columns:
        PCA: [encoder=pca]
        nonlinear PCA: [encoder=kernel_pca]
        SAE: []
      percent:
        - [60.35, 66.01, 75.78]
        - [52.30, 59.23, 70.51]
        - [55.31, 56.42, 65.36]
        - [59.42, 65.01, 74.45]
        - [51.91, 58.10, 70.04]
        - [53.90, 55.98, 65.01]
      sd:
        - [1.1, 0.1, 2.6]
        - [1.6, 0.6, 5.8]
        - [1.2, 5.9, 6.3]
        - [0.2, 2.1, 2.6]
        - [2.1, 0.3, 0.6]
        - [0.1, 2.5, 5.9]
    section3:
      title: The SVM on 12 channels, as the text of Section 3 gives it
      rows:
        valence: [target=valence]
        arousal: [target=arousal]
      columns: {accuracy: [], sensitivity: [], specificity: [], false-positive rate: []}
      metric: [accuracy, sensitivity, specificity, false_positive_rate]
      percent:
        - [75.7, 89, 76.33, 14.75]
        - [74.4, 84, 73.65, 13.48]
      channels:
        valence: [F3, FC1, C3, C4, T8, CP1, CP2, P7, P3, P4, O1, O2]
        arousal: [Fp2, AF3, F8, F3, FC6, Cz, T8, P7, Pz, P8, O2, Oz]
