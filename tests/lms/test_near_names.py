import pytest

from grader.lms.rosters.near_names import NearNames

CLASS = ["Zoé Dupont", "Jean-Pierre Le Goff", "Ada Roy", "Binôme 12"]


@pytest.mark.parametrize(
    ("name", "near"),
    [
        ("DUPONT zoe", ["Zoé Dupont"]),
        ("Zoé Dupond", ["Zoé Dupont"]),
        ("Zoé Dupnot", ["Zoé Dupont"]),
        ("Zoé Duppont", ["Zoé Dupont"]),
        ("Zoé Dupont-Martin", ["Zoé Dupont"]),
        ("Jean Le Goff", ["Jean-Pierre Le Goff"]),
        ("Zda Roy", ["Ada Roy"]),
        ("Paul Dupont", []),
        ("Zoé Durand", []),
        ("Binôme 13", []),
        ("", []),
    ],
)
def test_near_names(name, near):
    names = NearNames()
    for each in CLASS:
        names.add(each, each)
    assert names.near(name, 3) == near
