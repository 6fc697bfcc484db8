"""What the server refuses. These go through Flask's test client, and open no socket."""

import io
import tempfile

import pytest
from support import EXAMPLES

from rccheck.rules.plugins import installed
from rccheck.serve.app import create_app

DESIGN = (EXAMPLES / "beam.toml").read_bytes()


@pytest.fixture(scope="module")
def client():
    return create_app(installed()).test_client()


def opened(client, content=DESIGN, name="beam.toml"):
    return client.post("/page/open", data={"files": (io.BytesIO(content), name)})


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Origin": "http://localhost"}, 200),
        ({"Host": "example.invalid"}, 403),
        ({"Host": "localhost.example.invalid"}, 403),
        ({"Origin": "http://example.invalid"}, 403),
        ({"Origin": "http://localhost:81"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_host_and_origin(client, headers, status):
    assert client.post("/page/open", data={"example": "beam"}, headers=headers).status_code == status


def test_no_path_is_taken_from_a_request(client, tmp_path):
    rules = tmp_path / "rules.toml"
    rules.write_text('extends = "eit1008-38"\n')
    answer = opened(client, DESIGN.replace(b"eit1008-38", str(rules).encode()), "../../beam.toml").json
    assert (answer["ruleset"], answer["files"]) == (None, ["beam.toml"])
    for name in (str(rules), f"eit1008-38+{rules}"):
        asked = {"token": answer["token"], "rulesets": [name]}
        assert client.post("/page/members", json=asked).status_code == 400


def test_an_upload_is_limited_and_stays_in_memory(client, monkeypatch):
    too_long = {"CONTENT_LENGTH": str(65 * 2**20)}
    assert client.post("/page/open", data={"a": "b"}, environ_overrides=too_long).status_code == 413
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda *_, **__: pytest.fail("on disk"))
    body = b'--x\r\nContent-Disposition: form-data; name="files"; filename="b.toml"\r\n\r\n'
    body += DESIGN + b"# padding\n" * 100_000 + b"\r\n--x--\r\n"
    answer = client.post("/page/open", data=body, content_type="multipart/form-data; boundary=x")
    assert answer.status_code == 200


@pytest.mark.parametrize("asked", [[], {"token": "none"}, {"edits": [{"kind": "beam"}]}, {"rulesets": 3}])
def test_a_malformed_request(client, asked):
    sound = {"token": opened(client).json["token"], "rulesets": ["eit1008-38"]}
    body = sound | asked if asked else asked
    assert client.post("/page/members", json=body).status_code == 400


def test_an_unreadable_row_stays_invalid_after_an_edit_elsewhere(client):
    lines = (EXAMPLES / "schedule.csv").read_text("utf-8").splitlines()
    token = opened(client, "\n".join([*lines, "X9" + lines[1][2:] + ",7"]).encode(), "s.csv").json["token"]
    edits = [{"kind": "beam", "row": 0, "key": ["h"], "value": "60 cm"}]
    asked = {"token": token, "rulesets": ["eit1008-38"], "edits": edits}
    first = client.post("/page/members", json=asked).json["rows"][0]
    assert (first["id"], first["verdicts"][0]["sort"]) == ("X9", "invalid")
