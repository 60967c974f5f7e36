"""Read a Moodle backup by following its references, as a restore does. Shares no code with it."""

import hashlib
import io
import json
import re
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from xml.etree import ElementTree


@dataclass
class StoredGap:
    type: str
    mark: Decimal
    source: str  # what Moodle's editor puts back in the text
    answers: list[tuple[float, str, str]]  # credit, answer (with `:margin`), feedback


@dataclass
class StoredCloze:
    idnumber: str
    mark: Decimal
    text: str
    solution: str
    gaps: list[StoredGap]
    files: dict[str, bytes]


@dataclass
class StoredSlot:
    page: int
    mark: Decimal
    questions: list[StoredCloze]  # those that it may draw


@dataclass
class StoredQuiz:
    settings: dict[str, str]
    slots: list[StoredSlot]
    column: dict[str, str]


def fields(node):
    return {child.tag: child.text or "" for child in node if not len(child)}


def by_id(root, tag):
    nodes = [node for node in root.iter(tag) if node.get("id")]
    assert len({node.get("id") for node in nodes}) == len(nodes), f"two {tag} have one id"
    return {node.get("id"): node for node in nodes}


def read_gap(node):
    records = node.iter("numerical_record")
    margins = {r.findtext("answer"): f":{r.findtext('tolerance')}" for r in records}
    answers = [
        (
            float(answer.findtext("fraction")),
            answer.findtext("answertext") + margins.get(number, ""),
            answer.findtext("feedback"),
        )
        for number, answer in by_id(node, "answer").items()
    ]
    mark = Decimal(node.findtext("defaultmark"))
    return StoredGap(node.findtext("qtype"), mark, node.findtext("questiontext"), answers)


def read_cloze(entry, questions, files):
    [(number, node)] = by_id(entry, "question").items()
    gaps = [questions[each] for each in node.findtext(".//sequence").split(",")]
    assert {gap.findtext("parent") for gap in gaps} == {number}
    text, solution = node.findtext("questiontext"), node.findtext("generalfeedback")
    assert re.findall(r"\{#(\d+)\}", text) == [str(i + 1) for i in range(len(gaps))]
    for area, html in (("questiontext", text), ("generalfeedback", solution)):
        stored = {f"@@PLUGINFILE@@/{name}" for name in files.get((number, area), ())}
        assert set(re.findall(r'src="([^"]*)"', html)) == stored
    mark, own = Decimal(node.findtext("defaultmark")), files.get((number, "questiontext"), {})
    gaps = list(map(read_gap, gaps))
    return StoredCloze(entry.findtext("idnumber"), mark, text, solution, gaps, own)


def read_files(archive, context):
    files = {}
    for file in map(fields, ElementTree.fromstring(archive.read("files.xml"))):
        data = archive.read(f"files/{file['contenthash'][:2]}/{file['contenthash']}")
        assert hashlib.sha1(data, usedforsecurity=False).hexdigest() == file["contenthash"]
        assert (file["contextid"], file["component"]) == (context, "question")
        files.setdefault((file["itemid"], file["filearea"]), {})[file["filename"]] = data
    return files


def read_backup(data):
    archive = zipfile.ZipFile(io.BytesIO(data))

    def parsed(name):
        return ElementTree.fromstring(archive.read(name))

    folder = parsed("moodle_backup.xml").findtext(".//activity/directory")
    activity, bank = parsed(f"{folder}/quiz.xml"), parsed("questions.xml")
    categories, questions = by_id(bank, "question_category"), by_id(bank, "question")
    by_id(bank, "answer")
    context = activity.get("contextid")
    assert {c.findtext("contextid") for c in categories.values()} == {context}
    assert [c.findtext("parent") for c in categories.values()].count("0") == 1
    listed = parsed(f"{folder}/inforef.xml").iterfind(".//question_category/id")
    assert {node.text for node in listed} == categories.keys()
    files, slots = read_files(archive, context), []
    for slot in activity.iter("question_instance"):
        draw = json.loads(slot.findtext(".//filtercondition"))
        drawn = [str(draw["questioncategoryid"])]
        if draw["includingsubcategories"]:
            drawn += [n for n, each in categories.items() if each.findtext("parent") == drawn[0]]
        entries = (entry for n in drawn for entry in categories[n].iter("question_bank_entry"))
        clozes = [
            read_cloze(e, questions, files) for e in entries if e.findtext(".//parent") == "0"
        ]
        slots.append(
            StoredSlot(int(slot.findtext("page")), Decimal(slot.findtext("maxmark")), clozes)
        )
    column = fields(parsed(f"{folder}/grades.xml").find(".//grade_item"))
    return StoredQuiz(fields(activity.find("quiz")), slots, column)
