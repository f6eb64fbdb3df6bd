"""Add each pair's tags to a pandas DataFrame, and keep the rows with an error of case."""

from pathlib import Path

import pandas

import gerrant

here = Path(__file__).parent
files = {"source": "learner.txt", "target": "corrected.txt"}
table = pandas.DataFrame({key: (here / name).read_text("utf-8").splitlines() for key, name in files.items()})

results = list(gerrant.load("de").annotate_all(zip(table.source, table.target, strict=True)))
table["tags"] = [" ".join(str(edit.tag) for edit in result.edits) for result in results]
case_errors = gerrant.Filter(keep="S:DET:CASE")
print(table[[case_errors.passes(result) for result in results]].to_csv(index=False))
