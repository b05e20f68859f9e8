<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.ihdde.ui.run">
    <stringAttribute key="org.ihdde.format" value="1"/>
    <stringAttribute key="org.ihdde.method" value="radau"/>
    <stringAttribute key="org.ihdde.model" value="/models/decay.ihdde"/>
    <stringAttribute key="org.ihdde.rtol" value="1e-10"/>
    <stringAttribute key="org.ihdde.task" value="simulation"/>
    <stringAttribute key="org.ihdde.values" value="k = 0.5"/>
</launchConfiguration>
