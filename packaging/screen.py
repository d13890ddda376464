"""A virtual screen whose pixels can be watched from outside the program that draws on it."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from building import require_tools

WIDTH, HEIGHT = 1366, 768


def wait_until(condition: Callable[[], object], what: str, seconds: float = 60, pause: float = 0.2) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise SystemExit(f"Waited {seconds} s in vain for {what}.")
        time.sleep(pause)


@dataclass(frozen=True)
class Screen:
    display: str
    pixels: Path  # an XWD image, kept up to date by the server

    def is_blank(self) -> bool:
        """Judged by a row above the middle, clear of the pointer."""
        with self.pixels.open("rb") as file:
            file.seek(-4 * WIDTH * (HEIGHT // 2 + 50), 2)
            return not file.read(4 * WIDTH).strip(b"\0")

    def seconds_to_appear(self, program: Path) -> float:
        """From starting the process until its window is painted."""
        wait_until(self.is_blank, "the last window to close")
        with tempfile.TemporaryDirectory() as home:
            environment = {"DISPLAY": self.display, "HOME": home, "PATH": home, "LANG": "C.UTF-8"}
            start = time.perf_counter()
            with subprocess.Popen([program], env=environment) as process:
                try:
                    wait_until(lambda: process.poll() is not None or not self.is_blank(), "a window", pause=0.003)
                    if process.returncode is not None:
                        raise SystemExit(f"{program} ended without showing a window.")
                    return time.perf_counter() - start
                finally:
                    process.kill()


@contextmanager
def virtual_screen() -> Iterator[Screen]:
    require_tools({"Xvfb": "xvfb"})
    with tempfile.TemporaryDirectory() as folder:
        options = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-br", "-screen", "0", f"{WIDTH}x{HEIGHT}x24"]
        with subprocess.Popen(["Xvfb", *options, "-fbdir", folder], stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout
                yield Screen(f":{int(server.stdout.readline())}", Path(folder, "Xvfb_screen0"))
            finally:
                server.terminate()


@contextmanager
def window_manager(screen: Screen) -> Iterator[None]:
    """Without one, a window cannot be maximised."""
    with subprocess.Popen(["openbox"], env=os.environ | {"DISPLAY": screen.display}) as manager:
        try:
            yield
        finally:
            manager.terminate()


if __name__ == "__main__":
    with virtual_screen() as screen:
        screen.seconds_to_appear(Path(sys.argv[1]))
    print("Passed: a real window appears.")
