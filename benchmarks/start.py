"""A one-beam `rccheck check`, over the import of the libraries that it cannot do without."""

import subprocess
import sys

from timing import ONE_BEAM, best, holds, rccheck_command

IMPORTS = [sys.executable, "-c", "import attrs, networkx, numpy, pluggy"]
check, imports = best(
    lambda: rccheck_command("check", ONE_BEAM), lambda: subprocess.run(IMPORTS, check=True), repeats=9
)
print(f"The check: {check:.2f} s. The imports: {imports:.2f} s")
sys.exit(not holds("The check over the imports", check / imports, at_most=1.6))
