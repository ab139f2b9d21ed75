"""Packing runs for a reviewer, and verifying what was packed."""
