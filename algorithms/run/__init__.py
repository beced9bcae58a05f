"""One run of an algorithm: its parameters, its log and its outputs."""
