"""The page's files keep their types, whatever the system says of their endings."""

import mimetypes

import pytest
from support import ROOT

from rccheck.rules.plugins import installed
from rccheck.serve.app import create_app

TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


@pytest.fixture
def client(monkeypatch):
    """As under a Windows registry that an editor has written to."""
    mimetypes.init()
    for ending in TYPES:
        monkeypatch.setitem(mimetypes.types_map, ending, "text/plain")
    assert mimetypes.guess_type("page.js")[0] == "text/plain"
    return create_app(installed()).test_client()


def test_every_file_has_its_type(client):
    wanted = {"/": "text/html", "/report.css": "text/css"}
    for path in (ROOT / "rccheck/serve/static").iterdir():
        wanted[f"/static/{path.name}"] = TYPES[path.suffix]
    for address, mimetype in wanted.items():
        with client.get(address) as response:
            assert response.status_code == 200
            assert response.content_type == f"{mimetype}; charset=utf-8"


@pytest.mark.parametrize("address", ["/static/absent.js", "/static/../app.py"])
def test_nothing_else_is_served(client, address):
    assert client.get(address).status_code == 404
