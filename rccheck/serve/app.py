"""The routes. Those under /page/ serve the page alone, and are no public interface."""

import re
import secrets
import threading
from collections.abc import Sequence
from typing import Any

import flask
from flask import request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from rccheck.jobs.editing import Edit, edited
from rccheck.model.errors import DesignError, RccheckError
from rccheck.model.files.user_file import File
from rccheck.model.text import say
from rccheck.read.options import Options
from rccheck.results.run_result import Result, record_of
from rccheck.rules.registry import Registry
from rccheck.serve import answers, page_words
from rccheck.serve.guard import MOST_UPLOAD_MB, guard
from rccheck.serve.member_form import member_form
from rccheck.serve.workspace import Rules, Workspace
from rccheck.show.formats import written
from rccheck.show.report.html import style_sheet
from rccheck.show.starter import starter_design
from rccheck.show.view import View

_KEPT_WORKSPACES = 8
_DOWNLOADS = ("pdf", "html", "xlsx", "csv", "json", "toml")
# Flask would ask Windows' registry, which may call a script text/plain. Browsers refuse that.
_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}


class _Pages:
    def __init__(self, registry: Registry, rulesets: Sequence[str]) -> None:
        self.rules = Rules(registry, rulesets)
        self.registry = self.rules.named_by(rulesets)  # for the list of kinds, and their examples
        self.workspaces: dict[str, Workspace] = {}

    def catalogue(self) -> dict[str, Any]:
        kinds = {name: self.registry.kinds[name] for name in self.registry.member_kinds()}
        return {
            "words": {key: {"en": text, "th": text.th} for key, text in page_words.WORDS.items()},
            "kinds": {name: {"en": kind.en, "th": kind.th or kind.en} for name, kind in kinds.items()},
            "rulesets": [
                {"id": name, "title": ruleset.title, "overlay": ruleset.overlay}
                for name, ruleset in self.rules.offered.items()
            ],
        }

    def open(self) -> dict[str, Any]:
        form = request.form
        # An upload's name is only a label, and its ending.
        files = [
            File(re.split(r"[/\\]", upload.filename or "")[-1][-200:], upload.read())
            for upload in request.files.getlist("files")
        ]
        if example := form.get("example"):
            text = starter_design(self.registry.kind(example), self.registry)
            files = [File(f"{example}.toml", text.encode())]
        encoding = form.get("encoding") if form.get("encoding") in ("cp874", "cp1252") else None
        options = Options(form.get("kind") or None, form.get("decimal") or None, encoding)
        combos = [form["combos"]] if form.get("combos") else []
        workspace, token = self.rules.open(files, options, combos), secrets.token_urlsafe()
        if len(self.workspaces) >= _KEPT_WORKSPACES:
            del self.workspaces[next(iter(self.workspaces))]
        self.workspaces[token] = workspace
        return {
            "token": token,
            "files": [file.name for file in files],
            "ruleset": self.rules.parts(workspace.design.ruleset or ""),
            "names_own_ruleset": bool(workspace.design.ruleset),
        }

    def _asked(self) -> tuple[Workspace, list[Edit], list[Result], View]:
        asked = request.get_json()
        if not (workspace := self.workspaces.pop(asked["token"], None)):
            raise RccheckError(page_words.CLOSED)
        self.workspaces[asked["token"]] = workspace  # the last to be dropped
        names = asked["rulesets"][:2]
        workspace = self.workspaces[asked["token"]] = workspace.read_by(self.rules.named_by(names))
        edits = workspace.edits(asked.get("edits", ()))
        results = [workspace.result(self.rules.planner(name, workspace.job.registry), edits) for name in names]
        return workspace, edits, results, View.of(results[0], asked.get("units"), _lang())

    def members(self) -> dict[str, Any]:
        _, _, results, view = self._asked()
        return answers.members_answer(results, view, str(request.get_json().get("search", "")))

    def member(self) -> dict[str, Any]:
        workspace, edits, results, view = self._asked()
        asked = request.get_json()
        index, ids = int(asked["index"]), record_of(results[0]).ids()
        # Once changed, a workbook's sheets are one design, and its members may be in another order.
        index = index if ids[index : index + 1] == [asked["id"]] else ids.index(asked["id"])
        answer = answers.member_answer(results, index, view)
        if asked.get("form"):
            inputs = workspace.job.registry.inputs(workspace.job.registry.kind(answer["kind"]))
            data = edited(workspace.data, edits)
            answer["form"] = member_form(data, answer["kind"], asked["id"], inputs, view)
        return answer

    def download(self) -> flask.Response:
        workspace, edits, results, view = self._asked()
        form = _DOWNLOADS[_DOWNLOADS.index(request.get_json()["form"])]
        if form == "toml":
            chunks: Any = [workspace.toml(edits, results[0].ruleset)]
        else:
            chunks = written(results[0], form, view)
        content = b"".join(chunk.encode() if isinstance(chunk, str) else chunk for chunk in chunks)
        response = flask.Response(content, mimetype="application/octet-stream")
        response.headers["Content-Disposition"] = f"attachment; filename=rccheck.{form}"
        return response


def _static(filename: str) -> flask.Response:
    mimetype = _TYPES.get(filename.rpartition(".")[2], "application/octet-stream")
    return flask.send_from_directory("static", filename, mimetype=mimetype)


def _lang() -> str:
    return "th" if request.args.get("lang") == "th" else "en"


def _refusal(error: Exception) -> tuple[dict[str, Any], int]:
    if isinstance(error, DesignError):
        return {"errors": [problem.said(_lang()) for problem in error.problems]}, 400
    if isinstance(error, RccheckError):
        return {"errors": [say(error.args[0], _lang())]}, 400
    if isinstance(error, RequestEntityTooLarge):
        return {"errors": [say(page_words.TOO_LARGE.fill(most=MOST_UPLOAD_MB), _lang())]}, 413
    if isinstance(error, HTTPException):
        return {"errors": [error.description]}, error.code or 400
    malformed = isinstance(error, LookupError | TypeError | ValueError | AttributeError)
    return {"errors": [f"Nothing was decided ({error!r})."]}, 400 if malformed else 500


def create_app(registry: Registry, rulesets: Sequence[str] = ()) -> flask.Flask:
    app = flask.Flask(__name__, static_folder=None)
    pages, lock = _Pages(registry, rulesets), threading.Lock()
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app)
    app.register_error_handler(Exception, _refusal)
    app.add_url_rule("/", "index", lambda: _static("index.html"))
    app.add_url_rule("/static/<path:filename>", "static", _static)
    app.add_url_rule("/report.css", "style", lambda: flask.Response(style_sheet(), mimetype="text/css"))
    app.add_url_rule("/page/catalogue", "catalogue", pages.catalogue)

    @app.post("/page/<any(open, members, member, download):action>")
    def act(action: str) -> Any:
        request.get_data(parse_form_data=True)  # a slow upload must not hold the lock
        with lock:
            return getattr(pages, action)()

    return app
