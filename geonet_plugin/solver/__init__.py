"""Least squares on a network: equations, starting coordinates, datum, factorisation and statistics."""
