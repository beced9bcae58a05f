"""What the readers share: text, XML, units and set-ups."""
