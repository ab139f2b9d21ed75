# @package _global_
# The open benchmark: our baselines and the five papers on FACED, for new subjects and for new clips too.
defaults:
  - override /dataset: faced

grid:
  settings: [target=label] # the clip's valence, whatever a paper predicted on its own data
  rows:
    majority: [model=majority, feature=band_power]
    logreg: [model=logreg, feature=band_power]
    svm: [model=svm, feature=band_power]
    knn: [model=knn, feature=band_power]
    naive_bayes: [model=naive_bayes, feature=band_power]
    riemann: [model=riemann, feature=covariance]
    eegnet: [model=eegnet, feature=raw, preprocess.resample=128]
    tsception: [model=tsception, feature=raw, preprocess.resample=128]
    dgcnn: [model=dgcnn, feature=differential_entropy]
    emobench_strong: [paper=emobench_strong]
    # The papers run at DEAP's rate, for which they were made.
    george2019: [paper=george2019, preprocess.resample=128]
    farokhah2023: [paper=farokhah2023]
    vafaei2023: [paper=vafaei2023, preprocess.resample=128]
    oka2024: [paper=oka2024, preprocess.resample=128]
    byreddy2025: [paper=byreddy2025, preprocess.resample=128]
  columns:
    new subjects: [protocol=loso]
    new subjects and clips: [protocol=subject_and_stimulus]
