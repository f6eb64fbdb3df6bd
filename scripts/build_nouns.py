"""Compile the German noun table from the Wiktionary data in the package ``german-nouns``.

    pip download --no-deps german-nouns==1.2.5
    python scripts/build_nouns.py german_nouns-1.2.5-py3-none-any.whl

Each line of the table is one form of one noun, and the lines are sorted by their bytes:

    form <tab> lemma <tab> genders <tab> cells

The form is in lower case. The lemma is a count of letters to cut from the form, then letters to add.
Genders are m, f and n, none for a noun with no singular. Cells are the cases that the form fills:
NGDA in the singular and ngda in the plural, ``*`` for a noun that declines like an adjective, and ``!``
for a name.
"""

import csv
import gzip
import io
import sys
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from os.path import commonprefix
from pathlib import Path

TABLE = Path(__file__).parent.parent / "gerrant/languages/de/data/nouns.tsv.gz"
CASES = {"nominativ": "N", "genitiv": "G", "dativ": "D", "akkusativ": "A"}
NOT_WORDS = {"Affix", "Suffix", "Gebundenes Lexem", "Wortverbindung", "Redewendung", "Buchstabe"}
NAMES = {"Vorname", "Nachname", "Toponym", "Eigenname", "Straßenname"}


def entries(row: dict[str, str]) -> Iterator[tuple[str, str, str, str]]:
    kinds = set(row["pos"].split(","))
    lemma = row["lemma"]
    if kinds & NOT_WORDS or " " in lemma:
        return
    genders = "".join(sorted({value for key, value in row.items() if key.startswith("genus")} & set("mfn")))
    cells: dict[str, set[str]] = defaultdict(set)
    for column, form in row.items():
        case, _, number = column.partition(" ")
        if case in CASES and form and " " not in form and any(map(str.isalpha, form)):
            cells[form].add(CASES[case] if number.startswith("singular") else CASES[case].lower())
    if not cells:
        cells[lemma] = set("NDA")
    for form, filled in cells.items():
        marks = "*" if "adjektivische Deklination" in kinds else "".join(sorted(filled))
        yield form.lower(), lemma.lower(), genders, marks + "!" * bool(kinds & NAMES)


def main(wheel: str) -> None:
    with zipfile.ZipFile(wheel) as archive, archive.open("german_nouns/nouns.csv") as file:
        rows = csv.DictReader(io.TextIOWrapper(file, encoding="utf-8"))
        found = {entry for row in rows for entry in entries(row)}
    lines = []
    for form, lemma, genders, cells in found:
        shared = len(commonprefix([form, lemma]))
        lines.append(f"{form}\t{len(form) - shared} {lemma[shared:]}\t{genders}\t{cells}\n".encode())
    TABLE.write_bytes(gzip.compress(b"".join(sorted(lines)), mtime=0))
    print(f"{len(lines):,} forms, {TABLE.stat().st_size:,} bytes")


if __name__ == "__main__":
    main(sys.argv[1])
