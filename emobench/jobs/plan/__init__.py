"""Telling what jobs will take before they run."""
