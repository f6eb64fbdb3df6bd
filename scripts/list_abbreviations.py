"""List the words whose full stop spaCy's German tokenizer keeps, for the tokenizer's short cut."""

from pathlib import Path

import spacy

LIST = Path(__file__).parent.parent / "gerrant/languages/de/data/abbreviations.txt"

if __name__ == "__main__":
    rules = spacy.blank("de").tokenizer.rules
    words = sorted(
        {last for rule in rules if (last := rule.rpartition("-")[2])[:-1].isalpha() and last[-1] == "."}
    )
    LIST.write_text("".join(f"{word}\n" for word in words), encoding="utf-8")
