# The Kalman filter (LDS) of most SEED papers, within each trial, with LibEER's settings.
_target_: emobench.features.smoothing.Kalman
walk_variance: 1e-4
observation_variance: 1.0
first_variance: 0.01
