"""Predictions to metrics, intervals, tests, comparisons, and their wording."""
