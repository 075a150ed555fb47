"""From an edit to fresh verdicts in the workbench, on the piled tower: `workbench.py [ROUNDS]`.

It starts `normcheck serve` on a copy of the case, and times the request that the page sends for an edit, until the new
page has arrived. The processor time is the server's (Linux only), so it leaves out the waiting on a busy machine.
The file is saved, and the drawings are made, after the verdicts are sent; they are timed apart.
"""

import http.client
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import urlsplit

ROOT = Path(__file__).resolve().parent.parent
EDITS = {
    "a soil's cohesion": ("at=soils", "soils.2.cohesion", lambda n: f"{42 + (n + 1) / 10:.1f}"),
    "a pile's length": ("at=foundations.0", "foundations.0.piles.length", lambda n: f"{15 + n / 10:.1f}"),
}


def processor_seconds(pid: int) -> float:
    try:
        return time.clock_gettime((~pid << 3) | 2)  # the clock that clock_getcpuclockid(3) gives on Linux
    except (OSError, AttributeError):
        return float("nan")


def measure(project: Path, rounds: int) -> None:
    command = [sys.executable, "-m", "normcheck", "serve", str(project), "--port", "0", "--no-browser", "--lang", "ru"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        address = urlsplit(server.stdout.readline().strip())
        connection = http.client.HTTPConnection(address.netloc)
        headers = {"Authorization": "Bearer " + address.query.removeprefix("token=")}

        def post(route: str, data: dict, times: list) -> dict:
            start, used = time.perf_counter(), processor_seconds(server.pid)
            connection.request("POST", f"/page/{route}", json.dumps(data), headers)
            response = connection.getresponse()
            answer = json.loads(response.read())
            times.append((time.perf_counter() - start, processor_seconds(server.pid) - used))
            assert response.status == 200, answer
            return answer

        try:
            print(f"{'ms':32}{'median':>8}{'slowest':>9}{'processor':>11}")
            for name, (page, at, value) in EDITS.items():
                revision = post(f"view?{page}", {}, [])["revision"]
                times = {name: [], "  then saving": [], "  then the drawings": []}
                edits, saves, drawings = times.values()
                for n in range(rounds):
                    answer = post(
                        f"edit?{page}", {"do": "set", "at": at, "value": value(n), "revision": revision}, edits
                    )
                    assert answer["revision"] > revision and 'id="count-pass"' in answer["html"]
                    revision = answer["revision"]
                    assert post("state", {}, saves)["saved"]
                    assert "<svg" in post("drawings", {}, drawings)["html"]
                for step, pairs in times.items():
                    walls, used = ([1000 * each for each in column] for column in zip(*pairs, strict=True))
                    print(f"{step:32}{statistics.median(walls):8.0f}{max(walls):9.0f}{statistics.median(used):11.0f}")
        finally:
            connection.close()
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        case = shutil.copytree(ROOT / "cases" / "piled-tower", Path(scratch) / "case")
        measure(case / "project.yaml", int(sys.argv[1]) if sys.argv[1:] else 15)
