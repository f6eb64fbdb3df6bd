"""What is known of each language. A language is imported when it is first asked for."""
