"""The adjustment, its settings and result, and the search for blunders and moved control."""
