<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelsmith/Panelsmith/device">
    <file>connect-page.ui</file>
    <file>deploy-dialog.ui</file>
    <file>device-pane.ui</file>
    <file>device-status.ui</file>
    <file>display-view.ui</file>
    <file>file-id-dialog.ui</file>
    <file>files-page.ui</file>
    <file>input-page.ui</file>
    <file>live-page.ui</file>
    <file>settings-page.ui</file>
    <file>virtual-page.ui</file>
  </gresource>
</gresources>
