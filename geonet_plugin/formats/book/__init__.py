"""The field book that a reader fills, and its reduction to the tables of a survey."""
