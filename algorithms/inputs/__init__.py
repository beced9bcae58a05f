"""Declaring the parameters that algorithms share, and reading layers through them."""
