"""Count the sample's errors by coarse tag, and list those of case."""

from collections import Counter
from pathlib import Path

import gerrant

here = Path(__file__).parent
pairs = gerrant.read(here / "learner.txt", here / "corrected.txt")
edits = [edit for result in gerrant.load("de").annotate_all(pairs) for edit in result.edits]

for tag, count in Counter(edit.tag.coarse for edit in edits).most_common():
    print(count, tag)
for edit in edits:
    if edit.tag.matches("S:DET:CASE"):
        print(edit.reason)
