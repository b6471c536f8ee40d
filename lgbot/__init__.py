"""The command language, its wording and renderers, the Slack app and the terminal."""
