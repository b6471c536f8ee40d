"""One module for each kind of request from Slack. None does slow work before it returns."""
