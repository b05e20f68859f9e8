<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://ihdde.org/model/1.0" class="org.ihdde.model.IhddePackage"
        genModel="model/ihdde.genmodel"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ihdde.model.text" name="ihdde Model" file-extensions="ihdde"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.ihdde.model.xmi" name="ihdde Model in XMI" file-extensions="xmi"
        base-type="org.eclipse.emf.ecore.xmi">
      <describer class="org.eclipse.emf.ecore.xmi.impl.RootXMLContentHandlerImpl$Describer">
        <parameter name="namespace" value="http://ihdde.org/model/1.0"/>
        <parameter name="kind" value="xmi"/>
      </describer>
    </content-type>
    <content-type id="org.ihdde.model.sbml" name="SBML Model" file-extensions="sbml,xml"
        base-type="org.eclipse.core.runtime.xml">
      <describer plugin="org.eclipse.core.contenttype"
          class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="sbml"/>
      </describer>
    </content-type>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="ihdde" class="org.ihdde.model.internal.text.TextResourceFactory"/>
    <parser type="sbml" class="org.ihdde.model.internal.sbml.SbmlResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.content_parser">
    <parser contentTypeIdentifier="org.ihdde.model.xmi"
        class="org.ihdde.model.internal.xmi.XmiResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="http://ihdde.org/model/1.0"
        class="org.ihdde.model.internal.edit.ReadableItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
