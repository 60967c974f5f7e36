import json
import re
import threading
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import jsonschema
import pytest
import yaml

from grader.authoring.preview import Preview, preview_server
from grader.bank.catalog import Bank
from tests.samples import FIXTURE, SMALL, edited

SCHEMA = Path(__file__).parents[2] / "docs" / "exercise.schema.json"


def test_new_writes_a_sound_exercise_and_replaces_nothing(cli, tmp_path):
    assert cli("new", tmp_path / "bank" / "crate").code == 0
    [result] = cli("check", tmp_path / "bank", "--json").json["exercises"]
    assert (result["id"], result["problems"], result["warnings"]) == ("crate", [], [])
    (tmp_path / "bank" / "crate.yaml").write_text("mine")
    assert cli("new", tmp_path / "bank" / "crate.yaml").code == 2
    assert (tmp_path / "bank" / "crate.yaml").read_text() == "mine"


def test_the_published_schema_is_current(cli):
    published, current = json.loads(SCHEMA.read_text("utf-8")), cli("schema").json
    assert published["properties"].keys() == current["properties"].keys()
    for name, definition in current["$defs"].items():
        assert published["$defs"][name]["properties"].keys() == definition["properties"].keys()


@pytest.mark.sweep
@pytest.mark.parametrize("path", [FIXTURE, *Bank().paths.values()], ids=lambda path: path.stem)
def test_an_editor_accepts_our_files(path):
    """Editors read YAML 1.2, where `yes`, `no` and `on` are words. PyYAML needs them quoted."""
    text = re.sub(r"(?<=[ {])(yes|no|on)(?=: [\[\w]|:\n)", r"'\1'", path.read_text("utf-8"))
    jsonschema.validate(yaml.safe_load(text), json.loads(SCHEMA.read_text("utf-8")))


def test_an_editor_flags_a_misspelt_field():
    with pytest.raises(jsonschema.ValidationError, match="unti"):
        document = yaml.safe_load(edited(("unit: N", "unti: N")))
        jsonschema.validate(document, json.loads(SCHEMA.read_text("utf-8")))


@pytest.fixture
def page(tmp_path):
    (tmp_path / "crate.yaml").write_text(SMALL)
    with preview_server(Preview(tmp_path / "crate.yaml", "1", "en"), 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()

        def get(path, **headers):
            request = Request(f"http://127.0.0.1:{server.server_port}{path}", headers=headers)
            with build_opener(ProxyHandler({})).open(request) as reply:
                return reply.read().decode()

        yield get
        server.shutdown()


def test_preview_follows_the_file_through_an_error(page, tmp_path):
    before = page("/stamp")
    assert before in page("/")
    assert "Find the force." in page("/variant?solutions=on")
    (tmp_path / "crate.yaml").write_text(edited(("f*m*g", "f*<b>")))
    assert page("/stamp") != before
    assert "crate.yaml:12" in page("/variant")
    assert "<b>" not in page("/variant")
    (tmp_path / "crate.yaml").write_text(edited(("Find the force.", "Mended.")))
    assert "Mended." in page("/variant")


def test_preview_answers_under_its_own_name_only(page):
    with pytest.raises(HTTPError, match="404") as refusal:
        page("/variant", Host="another.example")
    refusal.value.close()
