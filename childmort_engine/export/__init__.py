"""A project's results as files for other programs and for readers."""
