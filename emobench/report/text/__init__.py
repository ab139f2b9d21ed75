"""Records in words, the same in the terminal, MLflow, the model card and the report."""
