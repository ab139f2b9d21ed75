"""Helpers that know nothing of EEG: files, signatures, the user's own code and listeners."""
