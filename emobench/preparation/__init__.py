"""One pipeline from any source to labelled windows, their index table and folds."""
