# Support vector regression, for target.task=regression. It takes every setting of scikit-learn's SVR.
_target_: sklearn.svm.SVR
kernel: rbf
C: 1.0
gamma: scale
epsilon: 0.1 # errors up to this size cost nothing; it is on the scale of the ratings
space: # what a search tries
  C: ${quick_or_full:[0.1,1,10],[0.01,0.1,1,10,100]}
