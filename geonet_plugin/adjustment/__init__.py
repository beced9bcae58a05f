"""Least squares: observation equations, starting coordinates, datum, sparse solver and statistics."""
