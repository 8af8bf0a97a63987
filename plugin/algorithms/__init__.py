"""The Processing algorithms, which are the plugin's public interface."""
