# PyInstaller's recipe: the window and the command, sharing one folder of libraries.
import sys
from pathlib import Path

sys.path.insert(0, SPECPATH)

import contents
import icons
import release_macos
import release_windows
from building import LICENCES, PACKAGING, ROOT, VERSION
from third_party import licence_text

work = Path(workpath)
analysis = Analysis(
    [str(ROOT / "main.py"), str(PACKAGING / "command.py")],
    pathex=[str(ROOT)],
    datas=contents.own_data(),
    hiddenimports=contents.own_modules() + contents.IMPORTED_BY_NAME,
    excludes=contents.excluded_modules(),
    hookspath=[str(PACKAGING / "hooks")],
    # python-docx reaches its templates through "parts/..", so that folder must exist.
    module_collection_mode={"docx.parts": "pyz+py"},
)
files = [entry for entry in analysis.binaries + analysis.datas if contents.is_wanted_file(entry[0])]
licences = licence_text([entry[0] for entry in analysis.pure], [entry[1] for entry in files if entry[2] == "BINARY"])
(work / LICENCES).write_text(licences, encoding="utf-8")
files.append((LICENCES, str(work / LICENCES), "DATA"))
modules = PYZ(analysis.pure)


def program(name, without, console):
    details = {}
    if sys.platform == "win32":
        (work / "childmort.ico").write_bytes(icons.ico())
        details = {"icon": str(work / "childmort.ico"), "version": release_windows.version_resource(name)}
    scripts = [script for script in analysis.scripts if script[0] not in without]
    return EXE(modules, scripts, exclude_binaries=True, name=name, console=console, upx=False, **details)


# The command does not load Qt, so it also runs on a server with no desktop libraries.
command = program("childmort", without={"main", "pyi_rth_pyside6", "pyi_rth_pyqtgraph_multiprocess"}, console=True)
window = program("childmort-gui", without={"command"}, console=False)
folder = COLLECT(command, window, files, name="ChildMort", upx=False)

if sys.platform == "darwin":
    (work / "childmort.icns").write_bytes(icons.icns())
    BUNDLE(
        folder,
        name="ChildMort.app",
        icon=str(work / "childmort.icns"),
        version=VERSION,
        bundle_identifier=release_macos.IDENTIFIER,
        info_plist=release_macos.PROPERTIES,
    )
