"""Keeps the server to its own page: no other host, no other origin, and nothing on disk."""

import io
from typing import IO, Any

import flask

MOST_UPLOAD_MB = 64
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
    " font-src data:; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


class _InMemory(flask.Request):
    def _get_file_stream(self, *arguments: Any, **keywords: Any) -> IO[bytes]:
        """Flask would put a large upload in a temporary file."""
        return io.BytesIO()


def guard(app: flask.Flask) -> None:
    app.request_class = _InMemory
    app.config.update(MAX_CONTENT_LENGTH=MOST_UPLOAD_MB * 2**20, MAX_FORM_PARTS=50)

    @app.before_request
    def own_page_only() -> None:
        request = flask.request
        port, host = request.environ["SERVER_PORT"], request.headers.get("Host", "").lower()
        names = ("127.0.0.1", "localhost")
        # A name that another site points at this address is still that site's.
        if host not in {f"{name}:{port}" for name in names} | set(names if port == "80" else ()):
            flask.abort(403, "rccheck answers only at 127.0.0.1.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            flask.abort(403, "rccheck answers only its own page.")

    @app.after_request
    def headers(response: flask.Response) -> flask.Response:
        response.headers["Content-Security-Policy"] = _POLICY
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Cache-Control"] = "no-store"
        return response
