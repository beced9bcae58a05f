"""The tables and reports of closure, bendiness and the design of traverses."""
