import itertools
import json
import pickle

import openpyxl
import pyarrow
import pyarrow.parquet
import pytest

import gerrant

PAIRS = [
    ("Ich fahre mit den Bus.", "Ich fahre mit dem Bus."),
    ("Das ist gut.", "Das ist gut."),
    ("Sie bleibt weil er haben mit den Hund Zeit.", "Sie bleibt, weil er mit dem Hund Zeit hat."),
    ("Er kam 1990 nach Wien.", "Er kam 1991 nach Wien."),
    ("Wir kaufen ein Haus.", "Wir kaufen ein Auto."),
    ("Das ist ein Fehller.", "Das ist ein Fehler."),
]


def tagged(pairs=PAIRS):
    return list(gerrant.load().annotate_all(pairs))


def kept(**conditions):
    return "".join(result.id for result in gerrant.Filter(**conditions).select(tagged()))


@pytest.fixture
def parallel(cli):
    for name, lines in zip(("a.src", "a.trg"), zip(*PAIRS, strict=True), strict=True):
        cli.file(name, "\n".join(lines) + "\n")
    return "a.src", "a.trg"


def run(cli, *arguments, **options):
    done = cli.run("filter", *arguments, **options)
    assert done.returncode == 0, done.stderr
    assert done.stderr.startswith(b"gerrant: kept ")
    return done.stdout.decode()


@pytest.mark.parametrize(
    ("conditions", "ids"),
    [
        ({}, "123456"),
        ({"keep": "S:DET:CASE"}, "13"),
        ({"keep": ["spell", "S:WO"]}, "36"),
        ({"drop": "PUNCT"}, "12456"),
        ({"keep": "DET", "drop": "S:WO"}, "1"),
        ({"max_edits": 0}, "2"),
        ({"max_edits": 2}, "12456"),
        ({"max_ratio": 0.17}, "124"),
    ],
)
def test_conditions(conditions, ids):
    assert kept(**conditions) == ids


def test_like_goes_by_tag_for_grammar_and_by_words_for_content():
    gold = [
        ("Sie spielt mit den Ball.", "Sie spielt mit dem Ball."),
        ("Er kam 2001 mit dem Zug.", "Er kam 2002 mit dem Bus."),
        ("Eine Katse.", "Eine Katze."),
    ]
    assert kept(like=tagged(gold)) == "16"
    assert kept(like=tagged([*gold, ("Das Haus fährt.", "Das Auto fährt.")])) == "156"


def test_selecting_is_lazy_and_counts():
    chosen = pickle.loads(pickle.dumps(gerrant.Filter(keep="SPELL")))
    assert next(chosen.select(gerrant.load().annotate_all(itertools.cycle(PAIRS)))).id == "6"
    assert chosen.counts == {"kept": 1, "no edits": 1, "no edit to keep": 4}


@pytest.mark.parametrize(
    ("orig", "cor", "only", "source"),
    [
        (*PAIRS[2], "DET", "Sie bleibt, weil er mit den Hund Zeit hat."),
        (*PAIRS[2], "S:WO", "Sie bleibt, weil er haben mit dem Hund Zeit."),
        (*PAIRS[2], "PUNCT", "Sie bleibt weil er mit dem Hund Zeit hat."),
        ("Er sagt Halo zu mir.", "Er sagt „Hallo“ zu mir.", "PUNCT", "Er sagt Hallo zu mir."),
        ("Er sagt „Halo“ zu mir.", "Er sagt Hallo zu mir.", "PUNCT", "Er sagt „Hallo“ zu mir."),
        ("Er sagt Halo zu mir.", "Er sagt „Hallo“ zu mir.", "SPELL", "Er sagt „Halo“ zu mir."),
        ("Sie kommt,weil er wil.", "Sie kommt, weil er will!", "SPELL", "Sie kommt, weil er wil!"),
        ("Ich weis dass er kommt.", "Ich weiß, dass er kommt.", "S", "Ich weis, dass er kommt."),
    ],
)
def test_only_corrects_the_other_errors(orig, cor, only, source):
    (result,) = gerrant.Filter(only=only).select(tagged([(orig, cor)]))
    assert (str(result.orig), str(result.cor)) == (source, cor)
    assert [source[start:end] for start, end in result.orig.offsets] == list(result.orig)


@pytest.mark.parametrize("only", ["S:WO", "DET", "I", "D"])
def test_only_leaves_whole_edits_on_real_text(falko, only, tmp_path):
    chosen = gerrant.Filter(only=only)
    before, after = [result for result in falko if chosen.passes(result)], list(chosen.select(falko))
    assert len(after) > 100
    for old, new in zip(before, after, strict=True):
        wanted = [edit for edit in old.edits if edit.tag.matches(only)]
        assert list(new.orig) == gerrant.apply(old.orig, [edit for edit in old.edits if edit not in wanted])
        assert gerrant.apply(new.orig, new.edits) == list(old.cor)
        assert [(edit.orig_text, edit.tag) for edit in new.edits] == [
            (each.orig_text, each.tag) for each in wanted
        ]
    gerrant.write(after, tmp_path / "only.jsonl")
    assert len(list(gerrant.read(tmp_path / "only.jsonl"))) == len(after)


def test_parallel_text_goes_to_lines_files_a_folder_or_a_table(cli, parallel):
    done = cli.run("filter", *parallel, "--keep", "DET", "--max-edits", "2")
    assert done.stdout.decode() == "\t".join(PAIRS[0]) + "\n"
    reasons = "3 with no edit to keep, 1 with no edits, 1 with too many edits"
    assert done.stderr.decode() == f"gerrant: kept 1 of 6 pairs; dropped {reasons}\n"
    run(cli, *parallel, "--keep", "SPELL", "-o", "b.src", "-o", "b.trg")
    run(cli, *parallel, "--keep", "SPELL", "-o", "kept")
    run(cli, *parallel, "--keep", "SPELL", "-o", "kept.csv")
    for names in (("b.src", "b.trg"), ("kept/a.src", "kept/a.trg"), ("kept.csv",)):
        assert [
            (pair.orig, pair.cor) for pair in gerrant.read(*(cli.folder / name for name in names))
        ] == PAIRS[5:]
    assert "|||S:SPELL|||" in run(cli, *parallel, "--keep", "SPELL", "--to", "m2")


def test_each_correction_is_judged_alone(cli):
    cli.file("a.tsv", "src\tone\ttwo\nMit den Hund.\tMit dem Hund.\tMit den Hunden.\n")
    columns = ("a.tsv", "--target", "one", "--target", "two")
    assert run(cli, *columns, "--keep", "NOUN").splitlines()[1:] == ["Mit den Hund.\t\tMit den Hunden."]
    assert run(cli, *columns, "--keep", "S") == (cli.folder / "a.tsv").read_text()


@pytest.mark.parametrize(
    ("name", "head", "passing", "failing"),
    [
        ("a.csv", "n,Source,id,target\n", '"1,5",Mit den Hund.,,Mit dem Hund.\n', "2,Gut.,x,Gut.\n"),
        ("a.csv", "\ufeffsrc;trg;note\n", "Mit den Hund.;Mit dem Hund.;ä\n", "Gut.;Gut.;\n"),
        ("a.tsv", "src\ttrg\n", '" Mit den Hund .\t" Mit dem Hund .\n', "Gut .\tGut .\n"),
        (
            "a.jsonl",
            "",
            '{"id": 7, "src": "Mit den Hund.", "more": [1, {"ü": null}], "trg": "Mit dem Hund."}\n',
            '{"src": "Gut.", "trg": "Gut."}\n',
        ),
        (
            "a.m2",
            "",
            "S Mit den Hund .\nA 1 2|||R:DET:FORM|||dem|||REQUIRED|||-NONE-|||0\n\n",
            "S Gut .\nA -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0\n\n",
        ),
    ],
)
def test_records_come_back_as_they_were(cli, name, head, passing, failing):
    content = head + failing + passing + passing + failing
    cli.file(name, content)
    assert run(cli, name, "--keep", "S:DET:CASE") == head + passing * 2
    assert run(cli, "-", "--keep", "S:DET:CASE", stdin=content.encode()) == head + passing * 2
    assert run(cli, name, "--keep", "S:WO") == head


def test_parquet_and_workbooks_keep_their_columns(cli):
    rows = [{"n": number, "src": orig, "trg": cor} for number, (orig, cor) in enumerate(PAIRS)]
    pyarrow.parquet.write_table(pyarrow.Table.from_pylist(rows), cli.folder / "a.parquet")
    run(cli, "a.parquet", "--keep", "SPELL", "-o", "b.parquet")
    assert pyarrow.parquet.read_table(cli.folder / "b.parquet").to_pylist() == rows[5:]
    book = openpyxl.Workbook()
    for row in [rows[0], *(row.values() for row in rows)]:
        book.active.append(list(row))
    book.save(cli.folder / "a.xlsx")
    run(cli, "a.xlsx", "--keep", "SPELL", "-o", "b.xlsx")
    assert list(openpyxl.load_workbook(cli.folder / "b.xlsx").active.values)[1:] == [("5", *PAIRS[5])]


def test_only_and_like_from_the_command(cli, parallel):
    cli.file("a.jsonl", json.dumps({"src": PAIRS[2][0], "trg": PAIRS[2][1], "level": "B1"}))
    source = "Sie bleibt, weil er mit den Hund Zeit hat."
    assert json.loads(run(cli, "a.jsonl", "--only", "DET")) == {
        "src": source,
        "trg": PAIRS[2][1],
        "level": "B1",
    }
    assert run(cli, *parallel, "--like", "a.jsonl").splitlines() == ["\t".join(PAIRS[n]) for n in (0, 2)]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["--keep", "S:DET:CAS"], "did you mean S:DET:CASE?"),
        (["--drop", "R:DET"], "did you mean S:DET?"),
        (["--only", "NOUN:POSS"], "fits no tag of this language"),
        (["--keep", "S:VERB:SVA", "--lang", "en"], "did you mean R:VERB:SVA?"),
        (["--keep", ""], "fits no tag"),
        (["--max-ratio", "30"], "from 0 to 1"),
        (["--max-edits", "-1"], "0 or more"),
        (["-o", "b", "-o", "a.trg"], "would be overwritten"),
        (["-o", "."], "would be overwritten"),
        (["-o", "b", "-o", "b"], "a different file"),
        (["--like", "a.src", "--like", "a.src"], "has no edits"),
        (["--from", "text"], "--to jsonl"),
    ],
)
def test_refusals(cli, parallel, arguments, complaint):
    assert complaint in cli.refuses("filter", *parallel, *arguments)
    assert sorted(path.name for path in cli.folder.iterdir()) == list(parallel)


def test_tags_that_the_input_has_count_unless_retagged(cli):
    block = "S Mit den Hund .\nA 1 2|||S:SPELL|||dem|||REQUIRED|||-NONE-|||0\n\n"
    cli.file("a.m2", block)
    assert run(cli, "a.m2", "--keep", "SPELL") == block
    assert run(cli, "a.m2", "--keep", "SPELL", "--retag") == ""


def test_files_with_other_columns_are_not_mixed(cli):
    cli.file("a.csv", "src,trg\nGut.,Gut.\n")
    cli.file("b.csv", "trg,src\nGut.,Gut.\n")
    assert "filter each apart" in cli.refuses("filter", "a.csv", "b.csv", "-o", "c.csv")
    assert not (cli.folder / "c.csv").exists()
