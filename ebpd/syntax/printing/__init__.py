"""The model to text that reads back as the same."""
