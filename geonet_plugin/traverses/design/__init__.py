"""What the shape of a traverse does to its accuracy."""
