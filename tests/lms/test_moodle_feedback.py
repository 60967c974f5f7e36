"""Moodle shows a gradebook's feedback as HTML, and it can quote what a student typed."""

import csv
import io
from xml.etree import ElementTree

from grader.lms.gradebooks.gradebook import FORMATS, Gradebook, GradeRow
from grader.lms.rosters.roster import Student

ADA = Student("0012", "Ada", "King", id_number="0012")
BOOK = Gradebook("TD 1", 20, [GradeRow(ADA, 12, "p<padm & <script>alert(1)</script> &lt;")])
ESCAPED = "p&lt;padm &amp; &lt;script&gt;alert(1)&lt;/script&gt; &amp;lt;"


def test_feedback_is_escaped_in_the_csv():
    [row] = csv.DictReader(io.StringIO(FORMATS["moodle-csv"].write(BOOK).decode("utf-8-sig")))
    assert row["Feedback"] == ESCAPED


def test_feedback_is_still_escaped_once_the_xml_is_read():
    results = ElementTree.fromstring(FORMATS["moodle-xml"].write(BOOK))
    assert results.findtext("result/feedback") == ESCAPED
