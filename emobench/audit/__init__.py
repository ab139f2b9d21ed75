"""An audit: a config with its leaks and without, on true and on shuffled labels."""
