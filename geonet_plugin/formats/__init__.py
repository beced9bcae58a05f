"""Survey files: one reader or writer a file."""
