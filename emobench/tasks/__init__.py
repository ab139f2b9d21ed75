"""What is predicted, what a model must answer, and how its answers are scored."""
