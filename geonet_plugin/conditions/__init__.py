"""Condition equations: finding, choosing, checking and solving them."""
