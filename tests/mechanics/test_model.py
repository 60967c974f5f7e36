import pytest

from grader.mechanics.model import ModelError
from tests.mechanics.models import CYLINDER, DISC, SPECS, TURN, WEDGE, model

FLANK = SPECS["flank"]
TWO = ["F = N", "T = f*N"]


@pytest.mark.parametrize(
    ("fields", "field", "words"),
    [
        (DISC | {"pressure": "Q"}, ("pressure",), "a force"),
        (DISC | {"pressure": "P0"}, ("pressure",), "Did you mean 'p0'"),
        (DISC | {"pressure": "2 MPa"}, ("pressure",), "a name"),
        (DISC | {"pressure": "p > p0"}, ("pressure",), "not conditions"),
        (DISC | {"pressure": "p*e_z"}, ("pressure",), "e_z"),
        (DISC | {"pressure": "__import__('os')"}, ("pressure",), ""),
        (DISC | {"point": "rho*e_r + e_z"}, ("point",), "a length"),
        (DISC | {"point": "rho"}, ("point",), ""),
        (DISC | {"point": "R*e_r"}, ("point",), "does not depend on rho"),
        (DISC | {"point": "rho*e_x"}, ("point",), "does not depend on theta"),
        (DISC | {"normal": "R*e_z"}, ("normal",), "a length"),
        (DISC | {"slip": "e_psi"}, ("slip",), "not e_psi"),
        (FLANK | {"normal": "e_r"}, ("normal",), "not e_r"),
        (DISC | {"friction": "R"}, ("friction",), "a length"),
        (CYLINDER | {"friction": "f"}, ("friction",), "add 'slip'"),
        (DISC | {"over": {"theta": TURN}}, ("over",), "two variables"),
        (DISC | {"over": {"rho": ("r", "p"), "theta": TURN}}, ("over", "rho"), "a length"),
        (DISC | {"over": {"rho": ("0", "0"), "theta": TURN}}, ("over", "rho"), "zero"),
        (DISC | {"over": {"r": ("r", "R"), "theta": TURN}}, ("over", "r"), "another name"),
        (DISC | {"over": {"p": ("r", "R"), "theta": TURN}}, ("over", "p"), "in the exercise"),
        (DISC | {"over": {"e_z": ("r", "R"), "theta": TURN}}, ("over", "e_z"), "as a name"),
        (DISC | {"over": {"rho": ("r", "R"), "theta": ("0", "R")}}, ("over", "theta"), "an angle"),
        (FLANK | {"over": {"x": ("0", "z"), "z": ("0", "x")}}, ("over", "x"), "depend on"),
        (WEDGE | {"equations": TWO}, ("equations",), "each of the 3 unknowns"),
        (WEDGE | {"equations": [*TWO, "N - Q"]}, ("equations", 2), "equals sign"),
        (WEDGE | {"equations": [*TWO, "N = Q*R"]}, ("equations", 2), "a force"),
        (WEDGE | {"unknowns": {"N": "blorg"}}, ("unknowns", "N"), "blorg"),
    ],
)
def test_a_faulty_model_is_refused_with_its_field(fields, field, words):
    with pytest.raises(ModelError) as caught:
        model(fields, "ring")
    assert (caught.value.model, caught.value.field) == ("ring", field)
    assert words in str(caught.value)


def test_inputs_are_the_names_of_the_exercise():
    assert set(model(DISC).inputs) == {"f", "p", "r", "R"}
    assert set(model(CYLINDER).inputs) == {"p", "R", "L"}
    assert set(model(WEDGE).inputs) == {"alpha", "phi", "Q"}


def test_the_fingerprint_follows_the_mathematics_alone():
    assert model(DISC, "a").fingerprint == model(DISC | {"point": "rho * e_r"}, "b").fingerprint
    unlabelled = [WEDGE["equations"][0]["equation"], *WEDGE["equations"][1:]]
    assert model(WEDGE).fingerprint == model(WEDGE | {"equations": unlabelled}).fingerprint
    assert len({model(fields).fingerprint for fields in SPECS.values()}) == len(SPECS)
