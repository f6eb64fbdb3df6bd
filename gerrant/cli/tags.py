"""``gerrant tags``"""

from gerrant.cli.common import show

_GRAMMAR = """
I: the correction adds a token. D: it drops one. S: it replaces or moves tokens.
Parts combine: _ means "and", : means "or". S:DET:CASE_GEN:NUM is "case and gender, or else number".
A word that moved and changed has both tags in one: S:WO:VERB:SVA."""


def tags() -> None:
    """List the tag set, with an example of each tag."""
    from gerrant.rules.de.examples import examples

    show("\n".join(f"{tag:<14} {meaning:<32} {orig} → {cor}" for tag, meaning, orig, cor in examples()))
    show(_GRAMMAR)
