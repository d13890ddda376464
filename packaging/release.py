"""Builds the release for this system in dist/. `python run.py release` sets up, then runs this."""

import sys

import release_linux
import release_macos
import release_windows
from building import PACKAGING, ROOT, freeze, write_sums

SYSTEMS = {"linux": release_linux, "darwin": release_macos, "win32": release_windows}


def main() -> None:
    system = SYSTEMS[sys.platform]
    system.check_tools()
    out = ROOT / "dist"
    out.mkdir(exist_ok=True)
    for earlier in out.glob("childmort[-_]*"):
        if earlier.suffix in (".exe", ".zip", ".gz", ".deb", ".dmg", ".sha256"):
            earlier.unlink()
    frozen = freeze(PACKAGING / "childmort.spec", ROOT / "build" / "release")
    write_sums(system.package(frozen, out), out / f"{system.NAME}.sha256")


if __name__ == "__main__":
    main()
