"""The plugin's code. docs/architecture.md describes its layers."""
