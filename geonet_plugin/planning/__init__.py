"""Planning: pre-analysis, node weights, stake-out and resection."""
