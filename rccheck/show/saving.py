"""Writing a file whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from rccheck.model.errors import RccheckError
from rccheck.model.files.paths import AS_TEXT, on_disk


def refuse_overwriting(target: Path, inputs: Iterable[str | os.PathLike[str]]) -> None:
    for source in map(on_disk, inputs):
        if target.exists() and os.path.exists(source) and target.samefile(source):
            raise RccheckError(f"{target} is an input. Choose another name for the output.")


def write_whole(target: Path, chunks: Iterable[str | bytes]) -> None:
    """Through a file beside it, which takes its place only once it is complete."""
    real = Path(os.path.realpath(target))
    # A device or a pipe is written to, and never replaced.
    special = real.exists() and not real.is_file()
    draft = real if special else real.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with draft.open("wb" if special else "xb") as file:
            for chunk in chunks:
                file.write(chunk.encode("utf-8", AS_TEXT) if isinstance(chunk, str) else chunk)
        if not special:
            if real.exists():
                draft.chmod(real.stat().st_mode)
            draft.replace(real)
    except OSError as error:
        raise RccheckError(f"{target} cannot be written: {error.strerror}.") from None
    finally:
        if not special and os.path.exists(draft):
            draft.unlink()
