"""Tag and filter a Hugging Face dataset in two processes."""

from pathlib import Path

import datasets

import gerrant

annotator = gerrant.load("de")
word_order = gerrant.Filter(keep="S:WO", max_edits=3)


def with_tags(row):
    return {"tags": " ".join(str(edit.tag) for edit in annotator.annotate(row["source"], row["target"]))}


def passes(row):
    return word_order.passes(annotator.annotate_pair(gerrant.Pair(row["source"], row["target"])))


if __name__ == "__main__":
    here = Path(__file__).parent
    files = {"source": "learner.txt", "target": "corrected.txt"}
    columns = {key: (here / name).read_text("utf-8").splitlines() for key, name in files.items()}
    for row in datasets.Dataset.from_dict(columns).filter(passes, num_proc=2).map(with_tags, num_proc=2):
        print(row["tags"], row["source"])
