# Train on the test subject's first k labelled trials of each class too, and test on the rest.
_target_: emobench.adapt.calibrate.Calibrate
k: 1
