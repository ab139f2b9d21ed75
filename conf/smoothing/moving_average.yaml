# Average each window with its neighbours in the same trial.
_target_: emobench.features.smoothing.MovingAverage
windows: 5 # odd
