"""Read Moodle XML by Moodle's rules for cloze questions. Shares no code with the writer."""

import base64
import html
import re
from dataclasses import dataclass
from xml.etree import ElementTree

OPENING = re.compile(r"\{(\d*):(NUMERICAL|SHORTANSWER|MULTICHOICE(?:_[VH])?|MULTIRESPONSE(?:_H)?):")
NUMBER = r"-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"


@dataclass
class Alternative:
    fraction: float
    answer: str
    feedback: str


@dataclass
class Gap:
    weight: int
    kind: str
    alternatives: list[Alternative]
    after: str  # the text between the field and the next tag

    def matching(self, number):
        """The first alternative whose interval, bounds included, holds the number."""
        for alternative in self.alternatives:
            value, margin = re.fullmatch(f"({NUMBER}):({NUMBER})", alternative.answer).groups()
            if abs(number - float(value)) <= float(margin) + 1e-14 * max(1, abs(float(value))):
                return alternative
        return Alternative(0, "", "")

    @property
    def right(self):
        return [a.answer for a in self.alternatives if a.fraction == 1]


@dataclass
class Cloze:
    category: list[str]
    name: str
    text: str
    gaps: list[Gap]
    feedback: str
    files: dict[str, bytes]


def decoded(text):
    return html.unescape(text).replace("\\}", "}").replace("\\#", "#")


def alternative(source):
    share = re.match(r"=|%(-?\d+)%|", source)
    answer, *feedback = re.split(r"(?<!\\)#", source[share.end() :], maxsplit=1)
    fraction = 1 if share[0] == "=" else int(share[1] or 0) / 100
    return Alternative(fraction, decoded(answer), decoded("".join(feedback)))


def split_fields(text):
    assert "{#" not in text
    gaps = []
    while opening := OPENING.search(text):
        body, rest = re.split(r"(?<!\\)\}", text[opening.end() :], maxsplit=1)
        alternatives = [alternative(part) for part in re.split(r"(?<!\\)~", body)]
        assert any(a.fraction == 1 for a in alternatives)
        assert opening[2] in ("NUMERICAL", "SHORTANSWER") or len(alternatives) > 1
        before = text[: opening.start()]
        assert before.count("\\(") == before.count("\\)"), "a field inside a formula"
        after = html.unescape(rest.partition("<")[0]).strip()
        gaps.append(Gap(int(opening[1] or 1), opening[2], alternatives, after))
        text = f"{before}[field {len(gaps)}]{rest}"
    assert gaps, "Moodle refuses a cloze question without a field"
    assert not re.search(r"\{[\d.,]*:[A-Z_]+:", text), "a field was left in the text"
    return text, gaps


def text_with_files(element):
    assert element.get("format") == "html"
    text = element.findtext("text")
    files = {file.get("name"): base64.b64decode(file.text) for file in element.findall("file")}
    assert set(re.findall(r'src="([^"]*)"', text)) == {f"@@PLUGINFILE@@/{name}" for name in files}
    return text, files


def read_moodle(data):
    quiz, category, questions = ElementTree.fromstring(data), None, []
    assert quiz.tag == "quiz"
    for question in quiz:
        if question.get("type") == "category":
            parts = re.split(r"(?<!/)/(?!/)", question.findtext("category/text"))
            category = [part.replace("//", "/") for part in parts]
            continue
        assert question.get("type") == "cloze"
        text, files = text_with_files(question.find("questiontext"))
        feedback, _ = text_with_files(question.find("generalfeedback"))
        name = question.findtext("name/text")
        questions.append(Cloze(category, name, *split_fields(text), feedback, files))
    return questions
