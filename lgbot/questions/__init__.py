"""Plain questions in English or Chinese, turned into commands by rules."""
