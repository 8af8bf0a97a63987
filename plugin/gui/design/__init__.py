"""The Design panel and its map tool."""
