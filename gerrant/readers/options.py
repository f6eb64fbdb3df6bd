"""What the user says about the input."""

from dataclasses import dataclass

from gerrant.text import Sentence


@dataclass(frozen=True, slots=True)
class Options:
    tokenized: bool = False

    def text(self, text: str) -> str | Sentence:
        """Readers know no language, so untokenised text stays a string."""
        return Sentence(tuple(text.split())) if self.tokenized else text
