"""Starting coordinates for the iteration."""
