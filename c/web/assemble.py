"""assemble.py FOLDER CHART_JS NAME=LICENCE...: joins the parts that make has built in FOLDER into its index.html."""

import base64
import gzip
import hashlib
import html
import re
import sys
from pathlib import Path

MOST_BYTES = 2_000_000


def script(*paths: Path) -> str:
    text = "\n".join(path.read_text(encoding="utf-8") for path in paths)
    if re.search(r"</script|<!--", text, flags=re.IGNORECASE):
        sys.exit(f"{paths[-1]} holds text that would end its script element")
    return text


def policy_hash(text: str) -> str:
    """Lets the page's security policy allow this script and no other."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def licence(argument: str) -> str:
    """Of a Debian copyright file for a whole toolchain, only the part that covers its own runtime."""
    name, path = argument.split("=", 1)
    text = Path(path).read_text(encoding="utf-8")
    own = re.search(r"^Files:\s+\*\n.*?\n\n", text, flags=re.MULTILINE | re.DOTALL)
    terms = re.search(r"\n\nLicense: Expat\n .*?(\n\n|\Z)", text, flags=re.DOTALL)
    return f"==== {name} ====\n\n{own[0] + terms[0].strip() if name == 'Emscripten' and own and terms else text}\n"


def main(folder: Path, chart_js: Path, licences: list[str]) -> None:
    here = Path(__file__).parent
    parts = {
        "style": (here / "page.css").read_text(encoding="utf-8"),
        "licences": html.escape("\n".join(map(licence, licences))),
        "module": base64.b64encode(gzip.compress((folder / "module.wasm").read_bytes(), mtime=0)).decode(),
        "worker": script(folder / "module.js", folder / "worker.js"),
        "chart": script(chart_js),
        "main": script(folder / "main.js"),
    }
    parts["hashes"] = " ".join(policy_hash(parts[name]) for name in ("chart", "main"))
    frame = (here / "page.html").read_text(encoding="utf-8")
    page = re.sub(r"\{\{(\w+)\}\}", lambda name: parts[name[1]], frame).encode()
    if len(page) > MOST_BYTES:
        sys.exit(f"the page has {len(page)} bytes, and may have {MOST_BYTES}")
    (folder / "index.html").write_bytes(page)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
