"""Corpus files as their makers lay them out, written with no code of gerrant's."""

import io
from xml.sax.saxutils import escape

import openpyxl
import xlwt


def tiers_of(text):
    """Tiers from lines of a name and its cells: _ is an empty cell, and < continues the one before."""
    rows = map(str.split, text.strip().splitlines())
    return {name: [{"_": None, "<": ...}.get(cell, cell) for cell in cells] for name, *cells in rows}


def spans(cells):
    for start, text in enumerate(cells):
        if text not in (None, ...):
            end = start + 1
            while cells[end : end + 1] == [...]:
                end += 1
            yield start, end, text


def exb(tiers, meta=()):
    """The timeline's ids run backwards, since only their order may count."""
    length = max(map(len, tiers.values()))
    timeline = "".join(f'<tli id="T{length - point}"/>' for point in range(length + 1))
    body = ""
    for number, (name, cells) in enumerate(tiers.items()):
        body += f'<tier id="TIE{number}" category="{name}" type="a" display-name="[{name}]">\n'
        for start, end, text in spans(cells):
            body += f'<event start="T{length - start}" end="T{length - end}">{escape(text)}</event>\n'
        body += "</tier>\n"
    head = "".join(f'<ud-information attribute-name="{key}">{value}</ud-information>' for key, value in meta)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<basic-transcription><head><meta-information>'
        f"<ud-meta-information>{head}</ud-meta-information></meta-information></head><basic-body>\n"
        f"<common-timeline>{timeline}</common-timeline>\n{body}</basic-body></basic-transcription>\n"
    ).encode()


def xlsx(tiers, meta=(), above=0):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "text"
    if above:
        sheet["A1"] = "Falko essay"
    for column, (name, cells) in enumerate(tiers.items(), 1):
        sheet.cell(above + 1, column, name)
        for start, end, text in spans(cells):
            sheet.cell(above + start + 2, column, text)
            if end > start + 1:
                sheet.merge_cells(None, above + start + 2, column, above + end + 1, column)
    about = book.create_sheet("meta")
    for entry in meta:
        about.append(entry)
    book.create_sheet("CONLL").append(["1", "parse"])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def xls(tiers, meta=()):
    book = xlwt.Workbook()
    sheet, about = book.add_sheet("text"), book.add_sheet("meta")
    for column, (name, cells) in enumerate(tiers.items()):
        sheet.write(0, column, name)
        for start, end, text in spans(cells):
            sheet.write_merge(start + 1, end, column, column, text)
    for row, entry in enumerate(meta):
        for column, text in enumerate(entry):
            about.write(row, column, text)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def csv(tiers, meta=(), separator=";"):
    rows = [tiers, *zip(*tiers.values(), strict=True)]
    lines = (separator.join("" if cell in (None, ...) else cell for cell in row) for row in rows)
    return "".join(f"{line}\r\n" for line in lines).encode()


FALKO = tiers_of("""
tok          Heute _    ich gehe zu  das Haus. < Er sagt _ dass er haben gar nicht Zeit _   .
ctok:ctok    Heute _    ich gehe zu  das Haus  . Er sagt _ dass er haben gar nicht Zeit _   .
ZH1::ZH1     Heute gehe ich _    zum <   Haus  . Er sagt , dass er _     gar keine Zeit hat .
ZH1:ZH1Diff  _     MOVT _   MOVS MERGE < _     _ _  _  INS _    _  DEL   _   CHA   _    INS _
ZH1:ZH1S     s1    <    <   <    <   <   <     < s2 <    < <    <  <     <   <     <    <   <
ZH2:ZH2      Heute gehe ich _    zu  dem Haus  . Er sagt _ dass er haben gar nicht Zeit _   .
""")
FALKO_EDITS = [
    [("gehe", "gehe", "S:WO"), ("zu das", "zum", "S:CONTR")],
    [("", ",", "I:PUNCT"), ("haben", "hat", "S:WO:VERB:SVA"), ("nicht", "keine", "S:OTHER")],
]
COMIGS = tiers_of("""
ctok     Er hat  seinen Mund mit die Hand anzuhalten und _     nur gucken
ctokS    s1 <    <      <    <   <   <    <          <   <     <   <
ZH2      Er hält seinen Mund mit der Hand zu         und guckt nur zu
tokmovid _  1    _      _    _   _   _    1          _   2     _   2
""")
