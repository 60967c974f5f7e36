"""Read a QTI 1.2 package by the rules of Canvas's importer. Shares no code with the writer."""

import io
import re
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from xml.etree import ElementTree

QTI = "{http://www.imsglobal.org/xsd/ims_qtiasiv1p2}"


@dataclass
class Item:
    ident: str
    type: str
    points: float
    text: str
    choices: dict[str, str]
    right: list[str]
    intervals: list[tuple[Decimal, Decimal]]
    feedback: dict[str, str]

    def score(self, number):
        """Every number that an item lists earns full marks."""
        return any(abs(Decimal(repr(number)) - key) <= margin for key, margin in self.intervals)

    def comments(self, right):
        """What a student reads under an answer, from top to bottom."""
        names = ("correct_fb" if right else "general_incorrect_fb", "general_fb")
        return "".join(self.feedback.get(name, "") for name in names)


@dataclass
class Group:
    pick: int
    items: list[Item]


@dataclass
class Quiz:
    title: str
    items: list[Item]
    groups: list[Group]


def read_item(node):
    fields = {f[0].text: f[1].text for f in node.iter("qtimetadatafield")}
    labels = node.iterfind(".//render_choice/response_label")
    right, intervals = [], []
    for rule in node.iter("respcondition"):
        if (high := rule.findtext(".//varlte")) is not None:
            key = Decimal(rule.findtext(".//varequal"))
            assert key - Decimal(rule.findtext(".//vargte")) == Decimal(high) - key
            intervals.append((key, Decimal(high) - key))
        elif rule.findtext("setvar") == "100":
            wanted = rule.findall("conditionvar/varequal") + rule.findall(".//and/varequal")
            right += [test.text for test in wanted]
    feedback = {f.get("ident"): f.findtext(".//mattext") for f in node.iter("itemfeedback")}
    assert {shown.get("linkrefid") for shown in node.iter("displayfeedback")} == set(feedback)
    assert len(node.get("title")) <= 255
    assert len(node.findtext("presentation/material/mattext")) <= 16_384
    assert all(len(text) <= 5_120 for text in feedback.values())
    return Item(
        node.get("ident"),
        fields["question_type"],
        float(fields["points_possible"]),
        node.findtext("presentation/material/mattext"),
        {label.get("ident"): label.findtext(".//mattext") for label in labels},
        right,
        intervals,
        feedback,
    )


def read_quiz(data):
    root = ElementTree.fromstring(data)
    assert root.tag == f"{QTI}questestinterop"
    for node in root.iter():
        node.tag = node.tag.removeprefix(QTI)
    idents = [item.get("ident") for item in root.iter("item")]
    assert len(set(idents)) == len(idents)
    assert all(len(node.get("title", "")) <= 255 for node in root.iter())
    top = root.find("assessment/section")
    groups = [
        Group(int(s.findtext(".//selection_number")), list(map(read_item, s.findall("item"))))
        for s in top.findall("section")
    ]
    assert all(len({item.points for item in group.items}) == 1 for group in groups)
    return Quiz(root[0].get("title"), list(map(read_item, top.findall("item"))), groups)


def read_package(data):
    package = zipfile.ZipFile(io.BytesIO(data))
    quizzes = []
    for resource in ElementTree.fromstring(package.read("imsmanifest.xml")).findall(
        ".//{*}resource"
    ):
        assert resource.get("type") == "imsqti_xmlv1p2"
        source, *pictures = (file.get("href") for file in resource)
        text = package.read(source)
        assert set(re.findall(r'src="([^"]*)"', text.decode())) == set(pictures)
        assert all(package.read(name) for name in pictures)
        quizzes.append(read_quiz(text))
    return quizzes
