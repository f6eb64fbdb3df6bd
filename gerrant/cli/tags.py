"""``gerrant tags``"""

import gerrant
from gerrant.cli.common import Lang, Scheme, show

_GRAMMAR = """
I: the correction adds a token. D: it drops one. S: it replaces or moves tokens.
Parts combine: _ means "and", : means "or". S:DET:CASE_GEN:NUM is "case and gender, or else number".
A word that moved and changed has both tags in one: S:WO:VERB:SVA."""


def tags(lang: Lang = "de", scheme: Scheme = None) -> None:
    """List the tag set, with an example of each tag."""
    if gerrant.load(lang, scheme=scheme)._signature()["scheme"] == "errant":
        from gerrant.rules.errant.examples import EXAMPLES

        rows = (line.split("|") for line in EXAMPLES[lang].strip().splitlines())
        show("\n".join(f"{tag.strip():<14} {orig.strip()} → {cor.strip()}" for tag, orig, cor in rows))
        show("\nR: replaces tokens. M: adds missing ones and U: drops unnecessary ones, by their word class.")
        return
    from gerrant.rules.de.examples import examples

    show("\n".join(f"{tag:<14} {meaning:<32} {orig} → {cor}" for tag, meaning, orig, cor in examples()))
    show(_GRAMMAR)
