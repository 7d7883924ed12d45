"""Using the page as a person does, and running the programs for the expected values."""

import csv
import io
import os
import subprocess
from pathlib import Path

import pytest

BUILD = Path(os.environ.get("BUILD", "build")).resolve()
PAGE = (BUILD / "web" / "index.html").as_uri()
PROGRAMS = Path(os.environ.get("PROGRAMS", BUILD / "bin")).resolve()

# WebAssembly has no fused multiply-add and its own libm, so the last bits differ. A reaction's properties are
# differences of terms up to 1e7 J, whose rounding sets the absolute part.
SAME = {"rel": 1e-9, "abs": 1e-7}


def launch(playwright):
    """No name resolves, so nothing can reach a public address."""
    return playwright.chromium.launch(
        executable_path=os.environ.get("CHROMIUM", "/usr/bin/chromium"),
        args=["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--disable-gpu"],
    )


def rows_of(text):
    return list(csv.reader(io.StringIO(text)))


def assert_same_table(found, expected):
    found, expected = rows_of(found), rows_of(expected)
    assert len(found) == len(expected) > 1
    for ours, theirs in zip(found, expected):
        assert len(ours) == len(theirs)
        for a, b in zip(ours, theirs):
            assert a == b or float(a) == pytest.approx(float(b), **SAME)


class Tool:
    def __init__(self, context, folder):
        self.folder, self.faults, self.requests = folder, [], []
        context.set_default_timeout(30_000)
        context.on("request", lambda sent: sent.url.startswith("http") and self.requests.append(sent.url))
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", lambda line: "Content Security" in line.text and self.faults.append(line.text))

    def take_requests(self):
        taken, self.requests = self.requests, []
        return taken

    def open(self, fragment=""):
        self.page.goto("about:blank")
        self.page.goto(f"{PAGE}#{fragment}")
        self.settle()

    def settle(self):
        self.page.wait_for_selector('#results[aria-busy="false"]')

    def field(self, name):
        return self.page.locator(f'#inputs [name="{name}"]')

    def fill(self, **values):
        for name, value in values.items():
            self.field(name).fill(value)
        self.settle()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def download_from(self, mirror):
        if not self.field("mirror").is_visible():
            self.page.get_by_text("Citation and mirror").click()
        self.field("mirror").fill(mirror.address)
        self.press(f"Download from 127.0.0.1:{mirror.server_port}")

    def message(self, name):
        """What stands beside a field, and is read out with it."""
        return self.page.locator("#" + self.field(name).get_attribute("aria-describedby").split()[0])

    def drop(self, name, contents, target="body"):
        carrier = self.page.evaluate_handle(
            """([name, text]) => {
                const carrier = new DataTransfer();
                carrier.items.add(new File([Uint8Array.from(text, c => c.charCodeAt(0))], name));
                return carrier;
            }""",
            [name, contents.decode("latin-1")],
        )
        self.page.dispatch_event(target, "drop", {"dataTransfer": carrier})

    def download(self, control="#save-table"):
        self.settle()
        with self.page.expect_download() as started:
            self.page.click(control)
        return Path(started.value.path()).read_bytes()

    def link(self):
        self.press("Copy link")
        return self.page.evaluate("location.hash")[1:]

    def program(self, *words):
        environment = {**os.environ, "SUPCRTNE_MIRROR": "file:///nonexistent"}
        command = [PROGRAMS / words[0], *words[1:]]
        return subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, check=True
        ).stdout.decode()

    def assert_agrees(self, *words):
        assert_same_table(self.download().decode(), self.program(*words, "--format", "csv"))

    def curves(self):
        return self.page.evaluate(
            "Chart.getChart('canvas').data.datasets.map(set => [set.label, set.data.map(p => [p.x, p.y])])"
        )
