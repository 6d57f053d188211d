<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-panelsmith-project">
    <comment>Panelsmith project</comment>
    <comment xml:lang="de">Panelsmith-Projekt</comment>
    <comment xml:lang="fr">projet Panelsmith</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.panelsmith.Panelsmith"/>
    <glob pattern="*.panel"/>
  </mime-type>
</mime-info>
