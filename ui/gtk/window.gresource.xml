<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelsmith/Panelsmith">
    <file>design/design-page.ui</file>
    <file>design/inspector.ui</file>
    <file>design/status-bar.ui</file>
    <file>dialogs/export-dialog.ui</file>
    <file>dialogs/new-dialog.ui</file>
    <file>dialogs/settings-dialog.ui</file>
    <file>play/play-page.ui</file>
    <file>welcome.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
