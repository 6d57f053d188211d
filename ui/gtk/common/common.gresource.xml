<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelsmith/Panelsmith/common">
    <file>alert.ui</file>
    <file>style.css</file>
    <file>uncomposited.css</file>
  </gresource>
</gresources>
