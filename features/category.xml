<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.ihdde" label="ihdde">
    <description>A solver for models with delays, switches and jumps</description>
  </category-def>
  <feature id="org.ihdde.feature" version="0.0.0">
    <category name="org.ihdde"/>
  </feature>
  <feature id="org.ihdde.ui.feature" version="0.0.0">
    <category name="org.ihdde"/>
  </feature>
</site>
