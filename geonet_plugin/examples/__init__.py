"""Simulated surveys and empty templates."""
