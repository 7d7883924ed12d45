"""The two builds that are compared, and how to run them.

H2O95_RELEASED is the built tree of a released commit, and H2O95_BUILD today's build folder.
"""

import os
import shlex
import subprocess
from pathlib import Path

RELEASED_TREE = Path(os.environ["H2O95_RELEASED"]).resolve()
RELEASED = RELEASED_TREE / "build"
TODAY = Path(os.environ.get("H2O95_BUILD", "build")).resolve()
DATABASES = Path(os.environ.get("H2O95_TEST_DATA", "../shared/data")).resolve() / "databases"


def run(build, command, folder=None, check=True):
    """A shell command, or a list of words, with the build's programs and shared libraries first on the paths."""
    environment = {key: value for key, value in os.environ.items() if not key.startswith("H2O95_")}
    environment.update(PATH=f"{build / 'bin'}:{os.environ['PATH']}", LD_LIBRARY_PATH=str(build / "lib"))
    line = command if isinstance(command, str) else shlex.join(map(str, command))
    done = subprocess.run(
        ["bash", "-c", line], cwd=folder, env=environment, input="", capture_output=True, text=True, check=False
    )
    if check and done.returncode != 0:
        raise AssertionError(f"{line}\nended with status {done.returncode} in {build}:\n{done.stderr}")
    return done
