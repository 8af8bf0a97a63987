"""The dock, its panels and the map tools."""
