import re

from tests.web.visitor import fields_of


def test_the_grid_and_the_statistics(teacher_client, course):
    first, second = course.seat(0), course.seat(1)
    first.answer(p=first.p(), C=first.torque(1 / first.given["n"]))
    first.answer(C=first.torque())
    second.answer(p="9 MPa", C=second.torque(1 / second.given["n"]))
    rows = teacher_client.get(course.url).text.split('<th scope="row"')[1:]
    cells = [re.findall(r"<td[^>]*>(?:<b>)?([^<]*)", row) for row in rows]
    assert ["".join(row) for row in cells] == ["3····12····", "1····01····", "–··········"]
    statistics = teacher_client.get(f"{course.url}/statistics").text
    assert re.findall(r"<b>(\d+) %", statistics)[4:6] == ["50", "50"]
    assert re.search(r"2 ×</span> <span>Il y a .+ surfaces frottantes", statistics)
    copy = teacher_client.get(f"{course.url}/students/{second.student.id}").text
    assert "surfaces frottantes" in copy


def test_what_students_type_stays_text(teacher_client, course):
    seat, attack = course.seat(), "<script>x</script>{{7*7}}"
    replies = str(seat.post(p=attack, why=attack).json)
    urls = ("", "/open", f"/students/{seat.student.id}")
    for page in (
        replies,
        seat.read(),
        *(teacher_client.get(course.url + url).text for url in urls),
    ):
        assert "&lt;script&gt;x&lt;/script&gt;{{7*7}}" in page
    assert "<script>x" not in seat.read()


def test_marking_an_open_answer(teacher_client, course):
    seat = course.seat()
    seat.answer(why="Premier jet")
    stale = fields_of(teacher_client.get(f"{course.url}/open").text)
    seat.answer(why="Second jet")
    fresh = fields_of(teacher_client.get(f"{course.url}/open").text)

    def give(fields, points):
        marks = fields | dict(zip(fields, (points, "Bien vu"), strict=False))
        return teacher_client.send(f"{course.url}/open", marks, follow_redirects=True).text

    refused = give(stale, "1")
    assert "Notes non enregistrées" in refused
    assert "Notes enregistrées" not in refused
    assert "de 0 à 1" in give(fresh, "2")
    assert course.marks() == {0: 0}
    assert "Aucune réponse" in give(fresh, "0,75")
    assert course.marks() == {0: 0.75}
    assert "Bien vu" in seat.read()
    assert seat.post(why="Troisième jet").status_code == 409


def test_overriding_a_question_or_a_copy_and_going_back(teacher_client, course):
    seat = course.seat()
    seat.answer(p=seat.p())
    url = f"{course.url}/students/{seat.student.id}"
    fields = fields_of(teacher_client.get(url).text)
    p, torque = (next(name for name in fields if f":{q}:" in name) for q in ("p", "C"))
    marks = []
    for change in ({p: "0,5", torque: "2"}, {"override": "9,5", "comment": "Oral"}, {}):
        shown = {k: v for k, v in fields_of(teacher_client.get(url).text).items() if "shown" in k}
        assert teacher_client.send(url, fields | shown | change).status_code == 303
        marks.append((course.marks()[0], "Oral" in seat.client.get(f"/td/{course.id}").text))
    assert marks == [(2.5, False), (9.5, True), (1, False)]
    assert "2\xa0/\xa02" in seat.answer(C=seat.torque())


def test_a_page_left_open_does_not_undo_marks_given_since(teacher_client, course):
    seat = course.seat()
    seat.answer(why="Parce que.")
    url = f"{course.url}/students/{seat.student.id}"
    fields = fields_of(teacher_client.get(url).text)
    why, torque = (next(name for name in fields if f":{q}:" in name) for q in ("why", "C"))
    teacher_client.send(f"{course.url}/open", {why: "0,75"})
    teacher_client.send(url, fields | {torque: "2"})
    assert course.marks() == {0: 2.75}
