<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelsmith/Panelsmith/console">
    <file>command-browser.ui</file>
    <file>console.ui</file>
    <file>script-editor.ui</file>
    <file>store-dialog.ui</file>
  </gresource>
</gresources>
