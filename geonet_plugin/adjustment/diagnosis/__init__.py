"""Which mistake explains the residuals? Every cause is tested in the same way, and they compete."""
