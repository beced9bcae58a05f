"""Results as tables, HTML and charts."""
