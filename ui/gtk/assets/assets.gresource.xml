<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelsmith/Panelsmith/assets">
    <file>asset-view.ui</file>
    <file>assets-page.ui</file>
    <file>convert-dialog.ui</file>
    <file>pixel-editor.ui</file>
  </gresource>
  <gresource prefix="/org/panelsmith/Panelsmith/icons/scalable/actions">
    <file alias="ps-sketch-box-symbolic.svg">icons/ps-sketch-box-symbolic.svg</file>
    <file alias="ps-sketch-fill-symbolic.svg">icons/ps-sketch-fill-symbolic.svg</file>
    <file alias="ps-sketch-invert-symbolic.svg">icons/ps-sketch-invert-symbolic.svg</file>
  </gresource>
</gresources>
