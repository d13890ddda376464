"""The archive that runs in place, and the Debian package."""

import platform
import shutil
import subprocess
import tarfile
from pathlib import Path

import icons
from building import LICENCES, PACKAGING, VERSION, emptied, require_tools, show_examples_and_licences

NAME = f"childmort-{VERSION}-linux-{platform.machine()}"


def check_tools() -> None:
    require_tools({"objdump": "binutils", "dpkg-deb": "dpkg"})


def _owned_by_root(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "root", "root"
    return member


def debian_package(bundle: Path, out: Path) -> Path:
    tree = emptied(bundle.parent / "debian")
    shutil.copytree(bundle, tree / "usr/lib/childmort", symlinks=True)
    shared = {
        "applications/childmort.desktop": (PACKAGING / "linux" / "childmort.desktop").read_bytes(),
        "mime/packages/childmort.xml": (PACKAGING / "linux" / "childmort.xml").read_bytes(),
        "icons/hicolor/scalable/apps/childmort.svg": icons.SVG.read_bytes(),
        "icons/hicolor/48x48/apps/childmort.png": icons.png(48),
        f"doc/childmort/{LICENCES}": (bundle / LICENCES).read_bytes(),
    }
    for name, content in shared.items():
        (tree / "usr/share" / name).parent.mkdir(parents=True)
        (tree / "usr/share" / name).write_bytes(content)
    (tree / "usr/bin").mkdir()
    for program in ("childmort", "childmort-gui"):
        (tree / "usr/bin" / program).symlink_to(f"../lib/childmort/{program}")

    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    size = sum(file.lstat().st_size for file in tree.rglob("*")) // 1024
    control = (PACKAGING / "linux" / "control").read_text(encoding="utf-8")
    (tree / "DEBIAN").mkdir()
    (tree / "DEBIAN/control").write_text(
        control.format(version=VERSION, architecture=architecture, size=size, libc=platform.libc_ver()[1]),
        encoding="utf-8",
    )
    # Whatever the builder's umask, every user must be able to run it.
    subprocess.run(["chmod", "-R", "u=rwX,go=rX", tree], check=True)
    target = out / f"childmort_{VERSION}_{architecture}.deb"
    build = ["dpkg-deb", "--root-owner-group", "-Zxz", "-z1", "--build"]
    subprocess.run([*build, str(tree), str(target)], check=True, stdout=subprocess.DEVNULL)
    return target


def package(frozen: Path, out: Path) -> list[Path]:
    bundle, archive = frozen / "ChildMort", out / f"{NAME}.tar.gz"
    show_examples_and_licences(bundle / "_internal", bundle)
    with tarfile.open(archive, "w:gz", compresslevel=6) as file:
        file.add(bundle, bundle.name, filter=_owned_by_root)
    return [archive, debian_package(bundle, out)]
