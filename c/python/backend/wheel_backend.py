"""The build backend (PEP 517). It runs make, and packs the libraries, the programs and the package.

The package reaches the libraries through ctypes, so one wheel serves every Python of its platform.
As a script it packs what has been built already: wheel_backend.py BUILD OUTPUT [LICENCE...], or --sdist OUTPUT.
"""

import base64
import gzip
import hashlib
import io
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import time
import zipfile
from collections.abc import Sequence
from pathlib import Path

import bindings

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
VERSION = re.findall(r'#define H2O95_VERSION "(.*)"', (ROOT / "c/include/h2o95.h").read_text("utf-8"))[0]
NAME = f"supcrtne-{VERSION}"
# Fixed, so that the same files give the same archive. A zip file knows no date before 1980.
DATE = max(int(os.environ.get("SOURCE_DATE_EPOCH", 946684800)), 315532800)
SOURCES = ("LICENSE", "Makefile", "c", "docs/python.md", "reference_tables/starter_species.txt")
OLDEST_MANYLINUX = 17  # glibc 2.17, which is manylinux2014


def metadata() -> bytes:
    fields = (HERE / "metadata.txt").read_text("utf-8").replace("@VERSION@", VERSION)
    return fields.encode() + b"\n" + (ROOT / "docs/python.md").read_bytes()


def built_files(build: Path) -> tuple[list[Path], list[Path]]:
    """The libraries, under the names by which they find each other, and the programs."""
    major = VERSION.split(".")[0]
    forms = [("bin/lib{}.dll", ".exe"), (f"lib/lib{{}}.{major}.dylib", ""), (f"lib/lib{{}}.so.{major}", "")]
    for library, suffix in forms:
        libraries = [build / library.format(name) for name in bindings.LIBRARIES]
        if libraries[0].exists():
            return libraries, [build / "bin" / (name + suffix) for name in bindings.LIBRARIES]
    raise FileNotFoundError(f"{build} holds no shared libraries")


def platform_tag(binaries: Sequence[Path]) -> str:
    """On Linux it names the newest glibc from which a binary takes a symbol."""
    if binaries[0].suffix == ".dll":
        return "win_amd64"
    if binaries[0].suffix == ".dylib":
        major, minor, *_ = f"{os.environ.get('MACOSX_DEPLOYMENT_TARGET') or platform.mac_ver()[0]}.0".split(".")
        return f"macosx_{major}_{minor if major == '10' else 0}_{platform.machine()}"
    native = re.sub(r"[-.]", "_", sysconfig.get_platform())
    needed = [int(minor) for path in binaries for minor in re.findall(rb"\0GLIBC_2\.(\d+)", path.read_bytes())]
    return native.replace("linux", f"manylinux_2_{max(*needed, OLDEST_MANYLINUX)}") if needed else native


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def publish(folder: Path, name: str, content: bytes) -> str:
    folder.mkdir(parents=True, exist_ok=True)
    draft = folder / f"{name}.new"
    draft.write_bytes(content)
    draft.replace(folder / name)
    return name


def pack_wheel(build: Path, folder: Path, notices: Sequence[Path] = ()) -> str:
    libraries, programs = built_files(build)
    tag, info = f"py3-none-{platform_tag(libraries + programs)}", f"{NAME}.dist-info"
    package = [*sorted((HERE.parent / "supcrtne").glob("*.py")), *libraries]
    files = {f"supcrtne/{path.name}": path.read_bytes() for path in package}
    files["supcrtne/_c.py"] = bindings.module_text(ROOT / "c/include").encode()
    files["supcrtne/py.typed"] = b""
    files |= {f"{NAME}.data/scripts/{path.name}": path.read_bytes() for path in programs}
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files |= {f"{info}/LICENSE-{path.parent.name}": path.read_bytes() for path in notices}
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    files[f"{info}/RECORD"] = ("".join(record_line(*item) for item in files.items()) + f"{info}/RECORD,,\n").encode()

    binaries = {path.name for path in libraries + programs}
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, time.gmtime(DATE)[:6])
            entry.external_attr = (0o100755 if Path(name).name in binaries else 0o100644) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return publish(folder, f"{NAME}-{tag}.whl", content.getvalue())


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    make = shutil.which("gmake") or shutil.which("make")
    if not make:
        raise SystemExit("building supcrtne needs GNU make and a C compiler; a wheel needs neither")
    # The names are relative, since make cannot take a path with a space in it.
    (ROOT / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="pip", dir=ROOT / "build") as scratch:
        build = f"BUILD=build/{Path(scratch).name}"
        subprocess.run([make, "-s", f"-j{os.cpu_count() or 1}", build, "without-fortran"], cwd=ROOT, check=True)
        return pack_wheel(Path(scratch), Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The sdist has the layout of the repository, with a pyproject.toml at its top."""
    paths = sorted(path for name in SOURCES for path in [ROOT / name, *(ROOT / name).rglob("*")] if path.is_file())
    files = {
        name: path.read_bytes()
        for path in paths
        if not re.search(r"^c/(web|python/dist)/|/(__pycache__|\.\w+)/", name := path.relative_to(ROOT).as_posix())
    }
    files["pyproject.toml"] = files["c/python/pyproject.toml"].replace(b'["backend"]', b'["c/python/backend"]')
    files["PKG-INFO"] = metadata()
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w", format=tarfile.PAX_FORMAT) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"{NAME}/{name}")
            entry.size, entry.mtime = len(data), DATE
            archive.addfile(entry, io.BytesIO(data))
    return publish(Path(sdist_directory), f"{NAME}.tar.gz", gzip.compress(content.getvalue(), mtime=DATE))


if __name__ == "__main__":
    source, output, *licences = map(Path, sys.argv[1:])
    print(output / (build_sdist(str(output)) if source.name == "--sdist" else pack_wheel(source, output, licences)))
