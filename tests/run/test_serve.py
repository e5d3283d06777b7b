import re
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

from tests.support.sources import ead, write


def test_serve_answers_on_loopback_and_rebuilds_on_a_change(tmp_path):
    content = write(tmp_path / "content", {"a.xml": ead(title="Before")})
    command = [sys.executable, "-m", "fondsite", "serve", content, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=tmp_path) as server:

        def wait_for(pattern):
            return next(match[0] for line in server.stdout if (match := re.search(pattern, line)))

        def home_page():
            with build_opener(ProxyHandler({})).open(address) as response:
                return response.read().decode()

        try:
            address = wait_for(r"http://127\.0\.0\.1:\d+/")
            assert "Before" in home_page()
            write(content, {"a.xml": ead(title="Afterwards")})
            wait_for("Published")
            assert "Afterwards" in home_page()
        finally:
            server.terminate()
    assert not (tmp_path / "output").exists()
