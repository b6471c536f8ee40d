"""The Slack app: listeners read a payload, the desk answers it, and the courier delivers."""
