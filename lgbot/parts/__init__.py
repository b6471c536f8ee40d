"""Parts of any family in replies: words, drawings, filters, and names that miss."""
