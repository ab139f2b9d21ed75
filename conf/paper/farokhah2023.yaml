# @package _global_
# Channels chosen by PR-Relief, their scalograms, and a small CNN; leak-free.
defaults:
  - override /dataset: deap
  - override /feature: scalogram
  - override /selector: pr_relief
  - override /model: simplified_cnn

preprocess:
  baseline: include
window:
  seconds: 31.5 # 4,032 samples, half of a trial with its baseline
selector:
  target: # valence chooses the channels, whatever is predicted
    _target_: emobench.targets.Target
    name: valence
    threshold: ${oc.select:target.threshold,null}
    ties: ${oc.select:target.ties,low}
    or_label: true
model:
  test_epoch: last

on_dataset:
  eegmat: # the paper's rate, and two windows from each class
    preprocess: {resample: 128, crop: [0, 60], baseline: none}
    window: {seconds: 30}
  faced: # the paper's rate, and two windows from each trial of 30 s
    preprocess: {resample: 128, baseline: none}
    window: {seconds: 15}
    paper:
      assumptions:
        preprocess.channels: >-
          FACED lacks DEAP's AF3 and AF4, so the ten channels are chosen among the other 30.
  mahnob: # its baseline would fill a whole window
    preprocess: {resample: 128, baseline: none}
  seed:
    preprocess: {resample: 128, baseline: none}

on_protocol:
  random_split: # 70/20/10
    protocol: {test_size: 0.1, validation_size: 0.2222}

paper:
  citation: >-
    Farokhah, Sarno and Fatichah (2023). Cross-subject channel selection using modified Relief and
    simplified CNN-based deep learning for EEG-based emotion recognition. IEEE Access 11.
  doi: 10.1109/ACCESS.2023.3322294
  assumptions:
    target.ties: A rating of exactly 5 is low.
    window.seconds: >-
      Table 4 gives a scalogram 4,032 time points. We read them as half of a trial with its
      baseline, so that a trial is two windows of 31.5 s.
    selector: >-
      A channel's score is the mean weight of its nine values. Table 9's other selector is not
      described, so best_single stands in for it.
    selector.feature: >-
      The paper describes a trial by its nine values. We compute them for each of its two windows
      and average those, and ReliefF then reads the trials of all subjects together.
    selector.trials: >-
      Tables 9 to 12 choose the channels from the tagged trials, as the first 20 subjects of Tables
      10 and 11 average to Table 7's tagged figures. Table 8 and a plain run use all trials.
    feature.colormap: The colour map is viridis, from 20 dB below an image's median to 30 dB above.
    model: >-
      Each channel's image is one sample, and a window's prediction is the mean over its channels.
      Kernels are 3×3 and unpadded, and pools 2×2, which gives the paper's count of parameters.
    model.network.dropout: The rate after the convolutions is 0.25.
    model.test_epoch: >-
      The last epoch is tested. The paper calls the left-out subject its validation data, but does
      not say that it chooses the epoch. In Table 8 the separate validation part chooses it.
    protocol: >-
      Table 8 trains on 70%, validates on 20% and tests on 10%, as Sections III-E and IV-B.1 say.
      Section III-C and Table 5 give 10% for validation and 20% for testing.
    protocol.scope: Table 8's random split pools all subjects, and gives one pooled score.
    protocol.unit: >-
      As published, Table 8's random split divides windows. The images of one window stay together.
    metrics: >-
      A claim is compared with the score of single images, not of windows. That is our inference,
      as 80 windows a subject can give only 11 of the 64 accuracies in Tables 10 and 11, and 800
      images can give all. Precision, recall and F1 are those of one class, as in Equations 4 to 6.
      The paper does not say which, and we take high. Table 8's training and validation scores are
      those of the last epoch.
  alternatives:
    selector.trials=tagged: The channels were chosen from the tagged trials, as for Tables 9 to 12.
    selector.scorer=method: Each single channel was scored by the network itself.
    model.test_epoch=best: >-
      The epoch with the lowest validation loss was tested. As published the left-out subject then
      chooses it, which is a leak that the paper does not state.
    protocol.test_size=0.2: The random split tested on 20%, as in Section III-C and Table 5.
    protocol.validation_size=0.125: >-
      An eighth of the training part validated, which with 20% for testing is Table 5's 10%.
  claims:
    table6:
      title: The size of the network, whose parameters the paper rounds to 46.1 million
      settings: [target=valence, selector.trials=tagged]
      rows:
        simplified CNN: []
      columns: {parameters: [], layers: []}
      metric: [parameters, layers]
      digits: 0
      values:
        - [46100000, 13]
    table7:
      title: The trials that PR-Relief reads
      first_subjects: 20
      per_image: true
      rows:
        18 random trials: [selector.trials=random]
        18 tagged trials: [selector.trials=tagged]
        all trials: [selector.trials=all]
      columns: &targets
        valence: [target=valence]
        arousal: [target=arousal]
      percent:
        - [94.63, 94.27]
        - [95.01, 94.1]
        - [94.01, 93.08]
      channels: # the paper numbers the tagged ten, and names all but FC6, number 22
        18 random trials: [FC5, FC1, C3, T7, CP5, CP1, P3, Oz, Fz, CP6]
        18 tagged trials: [FC5, FC1, C3, T7, CP5, CP1, Oz, Fz, FC6, CP6]
        all trials: [FC5, FC1, C3, T7, CP5, CP1, P3, Oz, T8, CP6]
    table8:
      title: A random split, 70/20/10
      pooled: true
      per_image: true
      settings: &random_split
        - protocol=random_split
        - protocol.validate_on=train
        - model.batch_size=32
        - model.test_epoch=best
      rows: *targets
      columns: &scores {precision: [], recall: [], accuracy: [], F1: []}
      metric: &metrics [precision, recall, accuracy, f1]
      percent:
        - [94.8, 88.8, 94.4, 91.7]
        - [98.3, 86.5, 94.6, 92.0]
    table8_training:
      title: Training and validation under that split, in the last epoch
      settings: *random_split
      rows: *targets
      columns:
        {training accuracy: [], training loss: [], validation accuracy: [], validation loss: []}
      metric: [train_accuracy, train_loss, validation_accuracy, validation_loss]
      digits: 4
      values:
        - [0.9970, 0.0024, 0.9505, 0.0436]
        - [0.9966, 0.0024, 0.9410, 0.0561]
    table9:
      title: Images and selectors
      first_subjects: 20
      per_image: true
      rows:
        spectrogram with PR-Relief: [feature=spectrogram, selector.trials=tagged]
        scalogram with PR-Relief: [selector.trials=tagged]
        spectrogram with single channels: [feature=spectrogram, selector=best_single]
        scalogram with single channels: [selector=best_single]
      columns: *targets
      percent:
        - [null, 92.26]
        - [null, 94.1]
        - [92.3, null]
        - [93.75, null]
    table10:
      title: Valence of each left-out subject
      settings: [target=valence, selector.trials=tagged]
      per_image: true
      rows_are: subjects
      names: &subjects [
        "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16",
        "17", "18", "19", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29", "30", "31", "32"]
      columns: *scores
      metric: *metrics
      percent:
        - [96.0, 93.1, 96.2, 94.6]
        - [95.4, 88.8, 94.3, 92.0]
        - [96.3, 88.8, 94.6, 92.4]
        - [95.8, 89.8, 94.9, 92.7]
        - [96.8, 89.8, 95.2, 93.2]
        - [95.2, 89.9, 94.5, 92.5]
        - [97.0, 87.1, 94.2, 91.8]
        - [93.7, 90.6, 94.3, 92.1]
        - [96.8, 90.5, 95.4, 93.5]
        - [95.4, 89.1, 94.4, 92.1]
        - [94.9, 91.6, 95.1, 93.2]
        - [95.6, 92.5, 95.8, 94.0]
        - [96.6, 91.9, 95.9, 94.2]
        - [94.2, 92.6, 95.3, 93.4]
        - [96.4, 90.9, 95.5, 93.6]
        - [95.7, 90.4, 95.1, 92.9]
        - [94.9, 90.8, 94.9, 92.8]
        - [96.5, 90.1, 95.1, 93.2]
        - [96.3, 88.0, 94.4, 92.0]
        - [95.2, 91.3, 95.1, 93.2]
        - [95.4, 88.6, 94.2, 91.9]
        - [94.7, 89.9, 94.5, 92.3]
        - [93.3, 91.1, 94.2, 92.2]
        - [95.9, 88.2, 94.4, 92.7]
        - [94.2, 91.8, 94.9, 93.0]
        - [96.7, 89.5, 95.0, 93.0]
        - [96.5, 88.6, 94.5, 92.4]
        - [96.9, 91.4, 95.7, 94.1]
        - [96.0, 87.2, 94.0, 91.4]
        - [95.2, 89.1, 94.3, 92.0]
        - [95.5, 87.6, 93.8, 91.4]
        - [95.7, 88.4, 94.3, 91.9]
    table11:
      title: Arousal of each left-out subject
      settings: [target=arousal, selector.trials=tagged]
      per_image: true
      rows_are: subjects
      names: *subjects
      columns: *scores
      metric: *metrics
      percent:
        - [95.6, 90.0, 95.0, 92.7]
        - [93.5, 89.0, 93.8, 91.2]
        - [94.4, 80.1, 94.8, 92.2]
        - [94.2, 89.0, 94.3, 91.6]
        - [93.6, 86.0, 93.1, 89.7]
        - [94.3, 87.1, 93.8, 90.6]
        - [92.5, 90.8, 94.3, 91.6]
        - [94.8, 89.5, 94.5, 92.1]
        - [94.6, 86.3, 93.5, 90.3]
        - [94.0, 90.0, 94.6, 92.0]
        - [92.5, 90.6, 94.2, 91.6]
        - [93.0, 90.3, 94.1, 91.6]
        - [94.4, 88.8, 94.1, 91.5]
        - [93.2, 89.9, 94.2, 91.5]
        - [95.2, 90.2, 95.0, 92.6]
        - [95.3, 86.6, 93.8, 90.7]
        - [93.9, 90.6, 94.6, 92.2]
        - [92.5, 85.8, 92.4, 90.0]
        - [92.7, 91.0, 94.3, 91.9]
        - [96.0, 85.8, 93.6, 90.6]
        - [93.7, 90.9, 94.6, 92.3]
        - [95.7, 87.6, 94.2, 91.5]
        - [94.4, 91.0, 95.0, 92.7]
        - [95.1, 85.5, 93.2, 90.1]
        - [95.0, 89.6, 94.6, 92.2]
        - [93.1, 87.9, 93.5, 90.4]
        - [94.4, 91.2, 95.0, 92.8]
        - [96.9, 88.4, 95.0, 92.4]
        - [93.5, 88.8, 93.9, 91.1]
        - [96.2, 87.1, 94.3, 91.4]
        - [93.9, 90.3, 94.6, 92.1]
        - [94.9, 86.1, 93.4, 90.3]
    table12:
      title: The mean over all 32 left-out subjects
      settings: [selector.trials=tagged]
      per_image: true
      rows:
        10 channels: []
      columns: *targets
      percent:
        - [94.81, 94.16]
