import pickle

import pytest

from gerrant import GerrantError, Tag


@pytest.mark.parametrize(
    ("text", "printed", "coarse"),
    [
        ("S:DET:NUM:GEN_CASE", "S:DET:CASE_GEN:NUM", "S:DET"),
        ("S:PRON:-:CASE", "S:PRON:CASE:-", "S:PRON"),
        ("I:CONJ:COORD", "I:CONJ:COORD", "I:CONJ"),
        ("D:VERB:AVZ", "D:VERB:AVZ", "D:VERB"),
        ("S:WO", "S:WO", "S:WO"),
        ("S:WO:VERB:TENSE_SVA", "S:WO:VERB:SVA_TENSE", "S:WO"),
    ],
)
def test_tags_are_read_in_any_order_and_printed_in_one(text, printed, coarse):
    tag = Tag.parse(text)
    assert (str(tag), tag.coarse) == (printed, coarse)
    assert tag == printed == pickle.loads(pickle.dumps(tag))
    assert {printed: 1}[tag] == 1


@pytest.mark.parametrize(
    "text",
    [
        "",
        "S",
        "DET",
        "X:DET",
        "I:WO",
        "I:DET:CASE",
        "S:DET:-",
        "S:PRON:CASE_-",
        "S:ADJ:FORM_CASE",
        "S:DET:",
        "I:SPELL",
    ],
)
def test_what_the_grammar_forbids_is_refused(text):
    with pytest.raises(GerrantError):
        Tag.parse(text)


@pytest.mark.parametrize(
    ("tag", "pattern", "expected"),
    [
        ("S:DET:CASE", "S:DET:CASE", True),
        ("S:DET:CASE_GEN", "S:DET:CASE", True),
        ("S:DET:CASE:GEN", "S:DET:CASE", True),
        ("S:DET:CASE:GEN", "S:DET:CASE_GEN", False),
        ("S:DET:CASE_GEN:NUM", "S:DET:GEN_CASE", True),
        ("S:DET:GEN", "S:DET:CASE", False),
        ("S:DET:GEN", "S:DET:CASE:GEN", True),
        ("S:PRON:CASE", "S:DET:CASE", False),
        ("S:WO:VERB:SVA", "S:VERB:SVA", True),
        ("S:WO:VERB:SVA", "S:WO", True),
        ("S:WO:VERB:SVA", "S:WO:VERB", True),
        ("S:VERB:SVA", "S:WO:VERB", False),
        ("S:WO", "S:VERB", False),
        ("S:WO", "S", True),
        ("I:DET", "S:DET", False),
        ("I:DET", "DET", True),
        ("I:CONJ:COORD", "I:CONJ", True),
    ],
)
def test_matches(tag, pattern, expected):
    assert Tag.parse(tag).matches(pattern) is expected


def test_a_pattern_that_fits_no_tag_gets_the_nearest_one():
    with pytest.raises(GerrantError, match="did you mean S:DET:CASE"):
        Tag.parse("S:WO").matches("S:DET:KASE")
