"""Each test has an empty folder, no downloaded database, and no network."""

import http.server
import os
import threading

import pytest
from support import PUBLISHED

os.environ["MPLBACKEND"] = "Agg"


def pytest_configure(config):
    # A test names the warnings that it expects. One from a finalizer is a leak.
    config.addinivalue_line("filterwarnings", "error::supcrtne.NoteWarning")
    config.addinivalue_line("filterwarnings", "error::RuntimeWarning")
    config.addinivalue_line("filterwarnings", "error::pytest.PytestUnraisableExceptionWarning")


@pytest.fixture(autouse=True)
def isolated(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SUPCRTNE_DATA", str(tmp_path / "downloads"))
    monkeypatch.setenv("SUPCRTNE_MIRROR", "file:///nonexistent")


class Mirror(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        places = [PUBLISHED / folder / self.path[1:] for folder in ("databases", "csv-databases")]
        status, content = self.server.answer or (200, next(path for path in places if path.exists()).read_bytes())
        self.send_response(status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def mirror(monkeypatch):
    """A server on loopback. It serves the reference data, unless `answer` is set to a status and a body."""
    with http.server.HTTPServer(("127.0.0.1", 0), Mirror) as server:
        server.requests, server.answer = [], None
        monkeypatch.setenv("SUPCRTNE_MIRROR", f"http://127.0.0.1:{server.server_port}")
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def published(mirror):
    if not PUBLISHED.is_dir():
        pytest.skip("the reference data is absent; set H2O95_TEST_DATA")
    return mirror
