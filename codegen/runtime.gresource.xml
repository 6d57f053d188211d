<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/panelsmith/Panelsmith">
    <file>runtime/axis.inc</file>
    <file>runtime/bar.inc</file>
    <file>runtime/chart.inc</file>
    <file>runtime/feed.inc</file>
    <file>runtime/flash.inc</file>
    <file>runtime/functions.inc</file>
    <file>runtime/input.inc</file>
    <file>runtime/install.inc</file>
    <file>runtime/label.inc</file>
    <file>runtime/object.inc</file>
    <file>runtime/output.inc</file>
    <file>runtime/records.inc</file>
    <file>runtime/screens.inc</file>
    <file>runtime/scroller.inc</file>
    <file>runtime/slice.inc</file>
    <file>runtime/slider.inc</file>
    <file>runtime/state.inc</file>
    <file>runtime/tables.inc</file>
    <file>runtime/text.inc</file>
    <file>runtime/tick.inc</file>
    <file>runtime/types.inc</file>
    <file>runtime/values.inc</file>
    <file>runtime/window.inc</file>
  </gresource>
</gresources>
