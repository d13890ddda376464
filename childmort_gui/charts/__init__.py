"""Charts: `drawing` describes one, and `chart` shows it."""
