import http.client
import json
import shutil
import threading

import pytest
from support import ROOT

from normcheck import Checker
from normcheck.app.bench import Bench
from normcheck.app.server import WorkbenchServer


class Served:
    """Our own server on loopback, and a client of it."""

    def __init__(self, path, lang, rules):
        self.path, self.review = path, path.with_name("review.yaml")
        self.bench = Bench(path, Checker(rules=rules), self.review, lang)
        self.server = WorkbenchServer(self.bench, 0)
        self.thread = threading.Thread(target=self.server.run)
        self.thread.start()

    def request(self, method, route, body=None, headers=None, token=True):
        connection = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=300)
        bearer = {"Authorization": f"Bearer {self.server.token}"} if token else {}
        try:
            connection.request(method, route, body, bearer | (headers or {}))
            response = connection.getresponse()
            return response.status, response.read().decode(errors="replace"), response.headers
        finally:
            connection.close()

    def post(self, route, data=None, **more):
        status, text, _ = self.request("POST", route, json.dumps(data or {}), **more)
        return status, json.loads(text)

    def stop(self):
        self.server.stop()
        self.thread.join()
        self.server.close()


@pytest.fixture
def serve():
    running = []

    def serve(path, lang="en", rules=()):
        running.append(Served(path, lang, rules))
        return running[-1]

    yield serve
    for each in running:
        each.stop()


@pytest.fixture
def case(tmp_path):
    """A copy of a shipped case, with its tables."""
    return lambda name: shutil.copytree(ROOT / "cases" / name, tmp_path / name) / "project.yaml"
