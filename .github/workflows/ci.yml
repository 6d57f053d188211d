name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # The version of clang-format decides what counts as formatted.
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
      - run: build-aux/make-deb
      - uses: actions/upload-artifact@v4
        with:
          name: debian-12
          path: build-deb/*.deb

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          install: zip
          pacboy: >-
            gcc:p meson:p pkgconf:p gettext-tools:p gtk4:p json-glib:p libserialport:p librsvg:p
            adwaita-icon-theme:p
      - run: build-aux/windows/bundle
      - name: Do the main job with the bundle
        run: >-
          PATH=/usr/bin build-aux/main-job build-bundle/panelsmith/panelsmith-cli.exe
          build-bundle/panelsmith/share/panelsmith/examples/thermostat.panel build-bundle/results
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: build-bundle/panelsmith-windows.zip

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: >-
          brew install meson pkgconf gettext gtk4 json-glib libserialport librsvg
          adwaita-icon-theme dylibbundler
      - run: build-aux/macos/bundle
      - name: Do the main job with the bundle
        run: >-
          build-aux/main-job build-bundle/Panelsmith.app/Contents/MacOS/panelsmith-cli
          build-bundle/Panelsmith.app/Contents/Resources/share/panelsmith/examples/thermostat.panel
          build-bundle/results
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build-bundle/Panelsmith.dmg
