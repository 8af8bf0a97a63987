"""The Survey panel."""
