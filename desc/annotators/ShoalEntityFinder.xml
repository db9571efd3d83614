<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.shoalnlp.uima.ShoalEntityFinder</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>ShoalEntityFinder</name>
    <description>
      Finds named entities, dates and amounts, and stands in for DKPro Core's OpenNlpNamedEntityRecognizer. Each entity
      gets an EntityConfidence on the same words.
    </description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the text. When set, a document in another gets only a warning.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model's path, URL or classpath: location. By default the bundled model is used.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>fast, the default, or accurate.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>keepExisting</name>
        <description>
          Whether to leave this annotator's layer alone where it exists, instead of replacing it.
        </description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>namesLocation</name>
        <description>A file whose lines each have a name, a tab and a label. These names win over the model.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>mappingEnabled</name>
        <description>Whether entities get DKPro Core's subtypes, such as Person; true by default.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>NamedEntityMappingLocation</name>
        <description>A DKPro Core mapping file of LABEL=type name lines, with * for the rest.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>printTagSet</name>
        <description>Whether to log the model's labels when it is loaded.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>threads</name>
        <description>How many threads the accurate variant may use on one document; 1 by default.</description>
        <type>Integer</type>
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
          <type>de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity</type>
          <type>org.shoalnlp.type.EntityConfidence</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
