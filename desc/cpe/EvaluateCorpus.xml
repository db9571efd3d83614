<?xml version="1.0" encoding="UTF-8"?>
<!-- Scores the chunker on the labelled files of the folder "corpus", and prints the report. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor><import name="org.shoalnlp.desc.readers.CorpusReader"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>sourceLocation</name><value><string>corpus</string></value></nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="4" processingUnitThreadCount="2">
    <casProcessor deployment="integrated" name="GoldViewMover">
      <descriptor><import name="org.shoalnlp.desc.annotators.GoldViewMover"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair><name>layers</name><value><array><string>chunk</string></array></value></nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="ShallowParser">
      <descriptor><import name="org.shoalnlp.desc.aggregates.ShallowParser"/></descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="ChunkEvaluator">
      <descriptor><import name="org.shoalnlp.desc.evaluators.ChunkEvaluator"/></descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="0"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
