"""A Slack on the loopback interface, for the real Bolt app and SDK to talk to."""
