"""The tables and reports of pre-analysis, node weights, stake-out and resection."""
