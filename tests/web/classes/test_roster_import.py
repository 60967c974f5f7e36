import pytest
from grader.web.db.models import EnrolledStudent


def paste(teacher_client, course, text):
    url = f"/classes/{course.classroom_id}/roster"
    return teacher_client.send(url, {"pasted": text}, follow_redirects=True)


@pytest.mark.parametrize("groups", [2, 60])
def test_every_row_left_out_is_shown(teacher_client, course, groups):
    text = "".join(f"Groupe {n}\n{22600100 + n} VALMONT Zoé\n" for n in range(groups))
    page = paste(teacher_client, course, text).text
    assert f"dont {groups} en plus. Lignes écartées : {groups}." in page
    for n in range(groups):
        assert f"ligne {2 * n + 1} : nom de groupe, donc «\xa0Groupe {n}\xa0» est écarté." in page
    assert "nom de groupe" not in teacher_client.get(f"/classes/{course.classroom_id}").text


def test_a_list_without_last_names_adds_nobody(teacher_client, course):
    response = paste(teacher_client, course, "Prénom;ID\nZoé;22600101")
    assert (response.status_code, len(course.rows(EnrolledStudent))) == (422, 3)
    assert "aucun nom de famille" in response.text


def test_a_student_known_by_name_alone_is_not_listed_again_with_a_number(teacher_client, course):
    paste(teacher_client, course, "KING Ada\nROY Léa")
    paste(teacher_client, course, "22600101 KING Ada\n22600102 ROY Léa\n22600103 ROY Léa")
    ids = [student.roster_id for student in course.rows(EnrolledStudent)][3:]
    assert ids == ["ada-king", "lea-roy", "22600102", "22600103"]  # which Léa Roy is not known
