"""The server's sending, on a real socket."""

import subprocess
import sys
import time
from contextlib import closing
from http.client import HTTPConnection

SERVER = """
from flask import Flask
from gatedrill.web.runner import listen, run

app = Flask("megabytes")
app.get("/<int:count>")(lambda count: app.response_class((bytes(2**20) for _ in range(count)), mimetype="image/png"))
listener = listen("127.0.0.1", 0)
print(listener.getsockname()[1], flush=True)
run(app, listener)
"""


def test_a_reply_larger_than_every_buffer_reaches_a_slow_reader_whole():
    with subprocess.Popen([sys.executable, "-c", SERVER], stdout=subprocess.PIPE) as server:
        try:
            with closing(HTTPConnection("127.0.0.1", int(server.stdout.readline()), timeout=30)) as connection:
                for megabytes in (8, 40):  # waitress makes a thread wait once it holds 16
                    connection.request("GET", f"/{megabytes}")
                    reply = connection.getresponse()
                    time.sleep(0.3)
                    assert len(reply.read()) == megabytes * 2**20
        finally:
            server.kill()
