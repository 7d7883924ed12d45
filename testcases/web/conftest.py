"""The page in Debian's Chromium, opened from disk, beside the programs that it must agree with."""

import os
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote

import pytest
from driver import Tool, launch
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def tool(browser, tmp_path):
    """No test may leave a script error, a breach of the security policy or a request that it did not expect."""
    context = browser.new_context(viewport={"width": 1300, "height": 900})
    opened = Tool(context, tmp_path)
    yield opened
    context.close()
    assert opened.faults == []
    assert opened.requests == []


class Answer(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.headers_seen += [name.lower() for name in self.headers]
        body = self.server.serve(unquote(self.path[1:]))
        self.send_response(404 if body is None else 200)
        self.send_header("Access-Control-Allow-Origin", "*")
        self.end_headers()
        self.wfile.write(body or b"")


@pytest.fixture
def mirror():
    """A server on loopback. Its serve gives the bytes at a path, or None."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Answer) as server:
        server.address, server.headers_seen = f"http://127.0.0.1:{server.server_port}/", []
        server.serve = lambda path: None
        threading.Thread(target=server.serve_forever, args=[0.05]).start()
        yield server
        server.shutdown()


@pytest.fixture
def data():
    folder = Path(os.environ.get("H2O95_TEST_DATA", "../shared/data")).resolve()
    if not (folder / "databases").is_dir():
        pytest.skip(f"the published databases are not in {folder}")
    return folder
