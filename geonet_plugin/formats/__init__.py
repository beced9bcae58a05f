"""Readers of survey files, one format a file."""
