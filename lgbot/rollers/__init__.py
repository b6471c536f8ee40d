"""What the `life` methods of single rollers share: their arguments, answer and reply."""
