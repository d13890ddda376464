name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle runs only on systems as new as the one that built it.
        os: [windows-latest, ubuntu-22.04, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4

      # On Windows and macOS this runs python.org's installer. On Linux it is built from python.org's source.
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11.9"

      - name: Build and try the Linux archive and package
        if: runner.os == 'Linux'
        run: |
          sudo env "PATH=$PATH" "LD_LIBRARY_PATH=$LD_LIBRARY_PATH" bash .ci/check-bundle
          sudo apt-get install --yes ./dist/*.deb
          python packaging/try_bundle.py /usr/bin

      - name: Build the Windows installer and zip
        if: runner.os == 'Windows'
        run: |
          choco install nsis --yes --no-progress
          python run.py release

      - name: Install and try them
        if: runner.os == 'Windows'
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $setup = Start-Process (Get-Item dist\*-setup.exe).FullName /S -Wait -PassThru
          if ($setup.ExitCode) { exit $setup.ExitCode }
          python packaging/try_bundle.py "$env:LOCALAPPDATA\Programs\ChildMort"
          Expand-Archive (Get-Item dist\*-portable.zip).FullName "$env:RUNNER_TEMP\portable"
          python packaging/try_bundle.py "$env:RUNNER_TEMP\portable\ChildMort"

      - name: Build and try the macOS disk image
        if: runner.os == 'macOS'
        run: |
          python run.py release
          hdiutil attach dist/*.dmg -readonly -nobrowse -mountpoint "$RUNNER_TEMP/disk"
          python packaging/try_bundle.py "$RUNNER_TEMP/disk/ChildMort.app/Contents/MacOS"

      - uses: actions/upload-artifact@v4
        with:
          name: childmort-${{ runner.os }}
          path: dist/
          if-no-files-found: error
