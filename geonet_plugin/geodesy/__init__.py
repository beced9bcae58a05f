"""The earth and the map grid."""
