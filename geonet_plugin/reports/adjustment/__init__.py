"""The tables, verdict and report of an adjustment."""
