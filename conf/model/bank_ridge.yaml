# Ridge classification of a filter bank's tangent vectors, with the shrinkage chosen on inner folds.
_target_: emobench.models.filter_bank.BankRidge
shrinkages: [1e-4, 1e-3, 1e-2, 1e-1, 1] # shares of the features' total sum of squares
n_folds: 5
