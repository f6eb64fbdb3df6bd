"""Counts over tagged corpora: error rates, and agreement between annotators."""
