"""Estimating a job's time and disk space from short probes."""
