"""The examples in the README, the manual and examples/ work as shown."""

import doctest
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import gerrant

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pytest.fixture
def checkout(cli, monkeypatch):
    shutil.copytree(ROOT / "examples", cli.folder / "examples")
    monkeypatch.chdir(cli.folder)
    return cli


@pages_with("pycon")
def test_python_examples(checkout, page):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, None, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pages_with("console")
def test_command_examples(checkout, page):
    for session in "".join(blocks(page, "console")).split("$ gerrant ")[1:]:
        command, _, shown = session.partition("\n")
        assert checkout(*shlex.split(command)).strip() == shown.strip()


def test_the_first_command_tags_the_sample(checkout):
    command = blocks(ROOT / "README.md", "sh")[0].rpartition("/gerrant ")[2]
    assert "|||S:DET:CASE|||dem|||" in checkout(*shlex.split(command))


def test_the_counting_script():
    shown = subprocess.check_output(
        [sys.executable, "-X", "utf8", ROOT / "examples/count_errors.py"]
    ).decode()
    assert "2 S:WO" in shown
    assert "article: den" in shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("path", sorted((ROOT / "tests/stored").glob("v1.*")), ids=lambda path: path.name)
def test_what_the_first_release_stored_opens(path):
    pairs = list(gerrant.read(path))
    assert (len(pairs), sum(len(pair.edits) for pair in pairs)) == (7, 10)
    assert (pairs[2].id, " ".join(pairs[2].cor)) == (
        "3",
        "Meine Schwester kommt nicht , weil sie keine Zeit hat .",
    )
    assert [(edit.orig, edit.cor, edit.tag) for edit in pairs[2].edits] == [((7,), (9,), "S:WO:VERB:SVA")]
