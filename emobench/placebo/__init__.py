"""Datasets in a publisher's layout whose signal holds nothing about the labels."""
