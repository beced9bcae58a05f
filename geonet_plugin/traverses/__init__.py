"""Traverses: finding and closing them, their bendiness, and how errors build up along them."""
