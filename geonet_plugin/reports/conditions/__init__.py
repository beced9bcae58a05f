"""The tables and report of the condition equations."""
