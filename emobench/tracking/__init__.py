"""Everything that touches MLflow: logging a job while it runs, and reading runs back."""
