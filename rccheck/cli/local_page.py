"""`serve`."""

import logging
import socket
import sys

import click

from rccheck.cli import shared
from rccheck.model.errors import RccheckError
from rccheck.model.progress import show_progress
from rccheck.rules.plugins import installed_with


@click.command()
@click.option("--port", type=click.IntRange(0, 65_535), default=8318, help="0 picks a free one.")
@click.option("--ruleset", "rulesets", multiple=True, metavar="FILE", help="Offer your own ruleset.")
@click.option("--browser/--no-browser", default=None, help="Open the page. Default: on a terminal.")
@shared.plugin_option
def serve(port: int, rulesets: tuple[str, ...], browser: bool | None, plugins: tuple[str, ...]) -> None:
    """Check designs in a local web page. Ctrl-C stops it."""
    import webbrowser

    from werkzeug.serving import make_server

    from rccheck.serve.app import create_app

    show_progress(False)
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    app = create_app(installed_with(plugins), rulesets)
    try:
        # Bound here, since werkzeug would exit with 1, which is a verdict.
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        raise RccheckError(f"Port {port} is not free ({error.strerror}). Try --port 0.") from None
    with listener:
        port = listener.getsockname()[1]
        server = make_server("127.0.0.1", port, app, threaded=True, fd=listener.fileno())
        print(f"rccheck is at http://127.0.0.1:{port}/", flush=True)
        if sys.stdout.isatty() if browser is None else browser:
            webbrowser.open(f"http://127.0.0.1:{port}/")
        server.serve_forever()
