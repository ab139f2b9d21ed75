"""What could explain a score besides the EEG."""
