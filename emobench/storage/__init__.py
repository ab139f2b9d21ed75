"""The cache, fingerprints, stored folds and the folders of kept models."""
