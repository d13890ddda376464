"""Dialogs, and the flows that lead through them."""
