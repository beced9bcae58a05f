"""A network as arrays, and what every part shares: kinds, units, messages, tables and graphs."""
