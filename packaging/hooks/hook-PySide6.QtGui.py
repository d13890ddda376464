"""Drops Qt's unused plugins before PyInstaller follows them to GTK, QML and Wayland."""

from contents import is_wanted_plugin
from PyInstaller.utils.hooks.qt import add_qt6_dependencies

hiddenimports, _plugins, datas = add_qt6_dependencies(__file__)
binaries = [(source, folder) for source, folder in _plugins if is_wanted_plugin(source)]
