"""A project: its data (`model`), its results (`analysis`) and its file (`file`)."""
