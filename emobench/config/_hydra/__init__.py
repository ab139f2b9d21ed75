"""All that touches Hydra's internals, and the reason why its minor version is pinned."""
