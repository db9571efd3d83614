<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.shoalnlp.uima.ShoalPosTagger</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ShoalPosTagger</name>
    <description>Gives each token a part of speech. The bundled English model uses Penn Treebank tags.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the text. When set, the document's own language is not looked at.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model's path, URL or classpath: location. By default the bundled model is used.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>Picks org/shoalnlp/models/LANGUAGE-TASK-VARIANT.model from the classpath.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>keepExisting</name>
        <description>
          Whether to leave this annotator's layer alone where it exists, instead of replacing it.
        </description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <typeSystemDescription>
      <imports><import name="org.shoalnlp.type.ShoalTypes"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type>de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
        </inputs>
        <outputs>
          <type>de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
