<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in PREMIS 3. -->
<premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
  <object xsi:type="intellectualEntity">
    <objectIdentifier><objectIdentifierType>local</objectIdentifierType><objectIdentifierValue>north-pier-works</objectIdentifierValue></objectIdentifier>
  </object>
  <object xsi:type="file">
    <objectIdentifier><objectIdentifierType>local</objectIdentifierType><objectIdentifierValue>representations/original/data/minutes.rtf</objectIdentifierValue></objectIdentifier>
    <objectCharacteristics><format><formatDesignation><formatName>Rich Text Format</formatName></formatDesignation></format></objectCharacteristics>
    <relationship>
      <relationshipType>dependency</relationshipType><relationshipSubType>requires</relationshipSubType>
      <relatedObjectIdentifier><relatedObjectIdentifierType>local</relatedObjectIdentifierType><relatedObjectIdentifierValue>word-processor</relatedObjectIdentifierValue></relatedObjectIdentifier>
    </relationship>
  </object>
  <object xsi:type="file">
    <objectIdentifier><objectIdentifierType>local</objectIdentifierType><objectIdentifierValue>representations/access/data/minutes.pdf</objectIdentifierValue></objectIdentifier>
    <significantProperties><significantPropertiesType>Content</significantPropertiesType><significantPropertiesValue>All of the text, with its page breaks</significantPropertiesValue></significantProperties>
    <objectCharacteristics><format><formatDesignation><formatName>PDF</formatName><formatVersion>1.4</formatVersion></formatDesignation></format></objectCharacteristics>
    <relationship>
      <relationshipType>derivation</relationshipType><relationshipSubType>has source</relationshipSubType>
      <relatedObjectIdentifier><relatedObjectIdentifierType>local</relatedObjectIdentifierType><relatedObjectIdentifierValue>representations/original/data/minutes.rtf</relatedObjectIdentifierValue></relatedObjectIdentifier>
    </relationship>
  </object>
  <object xsi:type="intellectualEntity">
    <objectIdentifier><objectIdentifierType>local</objectIdentifierType><objectIdentifierValue>word-processor</objectIdentifierValue></objectIdentifier>
    <environmentDesignation><environmentName>LibreOffice Writer</environmentName></environmentDesignation>
  </object>
  <event>
    <eventIdentifier><eventIdentifierType>local</eventIdentifierType><eventIdentifierValue>1</eventIdentifierValue></eventIdentifier>
    <eventType>virus check</eventType><eventDateTime>2020-01-13</eventDateTime>
    <eventOutcomeInformation><eventOutcome>success</eventOutcome></eventOutcomeInformation>
    <linkingAgentIdentifier><linkingAgentIdentifierType>local</linkingAgentIdentifierType><linkingAgentIdentifierValue>archive</linkingAgentIdentifierValue></linkingAgentIdentifier>
    <linkingObjectIdentifier><linkingObjectIdentifierType>local</linkingObjectIdentifierType><linkingObjectIdentifierValue>north-pier-works</linkingObjectIdentifierValue></linkingObjectIdentifier>
  </event>
  <event>
    <eventIdentifier><eventIdentifierType>local</eventIdentifierType><eventIdentifierValue>2</eventIdentifierValue></eventIdentifier>
    <eventType>ingestion</eventType><eventDateTime>2020-01-14</eventDateTime>
    <eventOutcomeInformation><eventOutcome>success</eventOutcome></eventOutcomeInformation>
    <linkingAgentIdentifier><linkingAgentIdentifierType>local</linkingAgentIdentifierType><linkingAgentIdentifierValue>archive</linkingAgentIdentifierValue></linkingAgentIdentifier>
    <linkingObjectIdentifier><linkingObjectIdentifierType>local</linkingObjectIdentifierType><linkingObjectIdentifierValue>north-pier-works</linkingObjectIdentifierValue></linkingObjectIdentifier>
  </event>
  <event>
    <eventIdentifier><eventIdentifierType>local</eventIdentifierType><eventIdentifierValue>3</eventIdentifierValue></eventIdentifier>
    <eventType>migration</eventType><eventDateTime>2020-01-15</eventDateTime>
    <eventOutcomeInformation><eventOutcome>success</eventOutcome></eventOutcomeInformation>
    <linkingAgentIdentifier><linkingAgentIdentifierType>local</linkingAgentIdentifierType><linkingAgentIdentifierValue>archive</linkingAgentIdentifierValue></linkingAgentIdentifier>
    <linkingObjectIdentifier><linkingObjectIdentifierType>local</linkingObjectIdentifierType><linkingObjectIdentifierValue>representations/original/data/minutes.rtf</linkingObjectIdentifierValue></linkingObjectIdentifier>
    <linkingObjectIdentifier><linkingObjectIdentifierType>local</linkingObjectIdentifierType><linkingObjectIdentifierValue>representations/access/data/minutes.pdf</linkingObjectIdentifierValue></linkingObjectIdentifier>
  </event>
  <agent>
    <agentIdentifier><agentIdentifierType>local</agentIdentifierType><agentIdentifierValue>archive</agentIdentifierValue></agentIdentifier>
    <agentName>Two Harbours Archive</agentName><agentType>organization</agentType>
  </agent>
  <rights><rightsStatement>
    <rightsStatementIdentifier><rightsStatementIdentifierType>local</rightsStatementIdentifierType><rightsStatementIdentifierValue>1</rightsStatementIdentifierValue></rightsStatementIdentifier>
    <rightsBasis>license</rightsBasis>
    <licenseInformation><licenseNote>Free to reuse, with credit to the archive.</licenseNote></licenseInformation>
    <linkingObjectIdentifier><linkingObjectIdentifierType>local</linkingObjectIdentifierType><linkingObjectIdentifierValue>north-pier-works</linkingObjectIdentifierValue></linkingObjectIdentifier>
  </rightsStatement></rights>
</premis>
