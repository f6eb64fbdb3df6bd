from hypothesis import strategies as st

WORDS = """Der der die dem Hund hund Hunde Haus Tür Haustür steht stehe auf aufsteht hat gekauft kaufte
ist wird zu zum in im ich Ich er sich nicht weil und mehr schön schöner
gehen geht gibts gibt es , . - " ?""".split()

german = st.lists(st.sampled_from(WORDS), max_size=12)
anything = st.lists(st.sampled_from(WORDS) | st.text(max_size=6), max_size=10)


@st.composite
def related(draw, sentences=german):
    """A sentence, and one with some of its tokens shuffled and others added."""
    orig = draw(sentences)
    kept = draw(st.permutations(orig))[: draw(st.integers(0, len(orig)))]
    at = draw(st.integers(0, len(kept)))
    return orig, kept[:at] + draw(sentences)[:3] + kept[at:]


pairs = related() | st.tuples(german, german)
