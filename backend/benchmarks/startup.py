#!/usr/bin/env python3
"""Times a start of Bierlab up to a usable page.

Usage: startup.py [--rounds N] [COMMAND ...]

Each COMMAND is one way to start the server; by default "java -jar" and ./bierlab. They take turns,
each on a data folder of its own that an unmeasured first start has filled. A page is usable once
the HTML has loaded, the user has signed in, and the lists of labs and examples have come.
"""

import argparse
import http.client
import json
import os
import secrets
import shlex
import socket
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DEFAULTS = ["java -jar backend/server/target/bierlab.jar", "./bierlab"]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def ask(port, method, path, body=None, headers=None):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request(method, path, body, headers or {})
    response = connection.getresponse()
    response.read()
    if response.status != 200:
        raise SystemExit(f"{method} {path} answered {response.status}")
    return response


def wait_for_page(server, port):
    while server.poll() is None:
        try:
            return ask(port, "GET", "/")
        except ConnectionError:
            time.sleep(0.02)
    raise SystemExit(f"The server ended with status {server.returncode}")


def start(command, data):
    """Returns the seconds to the HTML and to a usable page, and the CPU seconds of the process."""
    port, token = free_port(), secrets.token_hex(16)
    settings = {"BIERLAB_PORT": str(port), "BIERLAB_DATA_DIR": data, "BIERLAB_ADMIN_TOKEN": token}
    began = time.monotonic()
    server = subprocess.Popen(
        shlex.split(command), cwd=ROOT, env=os.environ | settings, stdout=subprocess.DEVNULL
    )
    try:
        wait_for_page(server, port)
        page = time.monotonic() - began
        signed_in = ask(port, "POST", "/api/v1/session", json.dumps({"token": token}))
        cookies = [cookie.split(";")[0] for cookie in signed_in.headers.get_all("Set-Cookie")]
        for path in ("/api/v1/me", "/api/v1/labs", "/api/v1/examples"):
            ask(port, "GET", path, headers={"Cookie": "; ".join(cookies)})
        usable = time.monotonic() - began
    finally:
        before = os.times()
        server.terminate()
        server.wait()
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return page, usable, cpu


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("commands", nargs="*", default=DEFAULTS)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        times = {command: [] for command in arguments.commands}
        for _ in range(arguments.rounds + 1):
            for index, command in enumerate(times):
                times[command].append(start(command, f"{folder}/{index}"))
    print(f"Medians of {arguments.rounds} starts, in seconds\n  HTML  usable     CPU  ratio  command")
    medians = {c: [statistics.median(column) for column in zip(*t[1:])] for c, t in times.items()}
    first = medians[arguments.commands[0]][1]
    for command, (page, usable, cpu) in medians.items():
        print(f"{page:6.2f}  {usable:6.2f}  {cpu:6.2f}  {usable / first:5.2f}  {command}")


if __name__ == "__main__":
    main()
