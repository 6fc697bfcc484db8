"""The `rccheck` command, and how every run of it ends."""

import contextlib
import io
import os
import sys
from collections.abc import Sequence
from typing import Any

import click

from rccheck.cli import check, listing, local_page, new, study
from rccheck.cli.arguments import Commands
from rccheck.cli.shared import BAD_INPUT, complain
from rccheck.model.errors import RccheckError
from rccheck.model.files.paths import AS_TEXT
from rccheck.model.progress import show_progress
from rccheck.model.screen import Screen
from rccheck.model.version import VERSION

INTERRUPTED = 130


@click.group(
    cls=Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="""\b
To begin:
  rccheck new beam > beams.toml
  rccheck check beams.toml
  rccheck explain beams.toml B1 flexure.strength

Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.""",
)
@click.version_option(VERSION, message="rccheck %(version)s")
def rccheck() -> None:
    """Check reinforced concrete designs against a code edition, and show why."""


for command in (*check.COMMANDS, *study.COMMANDS, *listing.COMMANDS, new.new, local_page.serve):
    rccheck.add_command(command)


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status. A fault never ends in 0 or 1, which are verdicts."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors=AS_TEXT)
    show_progress(sys.stderr.isatty())
    given = list(sys.argv[1:] if arguments is None else arguments)
    try:
        out: Any = Screen(sys.stdout) if sys.stdout.isatty() else sys.stdout
        with contextlib.redirect_stdout(out), rccheck.make_context("rccheck", given) as context:
            status = rccheck.invoke(context)
        sys.stdout.flush()
        return status or 0
    except click.exceptions.Exit as end:
        return end.exit_code
    except click.ClickException as error:
        error.show(usage := io.StringIO())  # it may quote a file's name, control codes and all
        complain(usage.getvalue().rstrip("\n"))
    except RccheckError as error:
        complain(str(error))
    except KeyboardInterrupt:
        complain("Interrupted.")
        return INTERRUPTED
    except MemoryError:
        complain("There is not enough memory for this. Split the input into smaller files.")
    except OSError as error:
        _abandon_output()
        if not isinstance(error, BrokenPipeError):
            complain(f"The output cannot be written: {error.strerror}.")
    except Exception as error:
        if os.environ.get("RCCHECK_DEBUG"):
            raise
        complain(
            f"rccheck stopped on a fault of its own ({type(error).__name__}: {error})."
            " Nothing was decided. RCCHECK_DEBUG=1 shows where."
        )
    return BAD_INPUT


def _abandon_output() -> None:
    """Python would try to flush it again on the way out."""
    with contextlib.suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
