"""What a release offered and GeoNet itself no longer calls. It is kept for old scripts."""
