<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAC-CPF 2010. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>saltmere-trust</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency><agencyName>Two Harbours Archive</agencyName></maintenanceAgency>
    <languageDeclaration><language languageCode="eng">English</language><script scriptCode="Latn"/></languageDeclaration>
    <maintenanceHistory>
      <maintenanceEvent><eventType>created</eventType><eventDateTime>2024</eventDateTime><agentType>machine</agentType><agent>Sample</agent></maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntry><part>Saltmere Harbour Trust</part><authorizedForm>local</authorizedForm></nameEntry>
      <nameEntry>
        <part>Commissioners of Saltmere Haven</part>
        <useDates><dateRange><fromDate>1838</fromDate><toDate>1861</toDate></dateRange></useDates>
      </nameEntry>
    </identity>
    <description>
      <existDates><dateRange><fromDate standardDate="1838">1838</fromDate><toDate standardDate="1994">1994</toDate></dateRange></existDates>
      <place><placeRole>Seat</placeRole><placeEntry>Saltmere</placeEntry></place>
      <legalStatus><term>Statutory trust</term></legalStatus>
      <functions><function><term>Pilotage</term></function><function><term>Upkeep of piers and lights</term></function></functions>
      <biogHist>
        <p>An invented body of twelve trustees, chosen by the shipowners and the parish. It levied dues on each cargo, and spent them on the north pier and the light on Gannet Ledge.</p>
        <chronList>
          <chronItem><date standardDate="1838">1838</date><event>Founded as the Commissioners of Saltmere Haven.</event></chronItem>
          <chronItem><date standardDate="1994">1994</date><event>Wound up. The district council takes over the harbour.</event></chronItem>
        </chronList>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:href="qinglan-bureau">
        <relationEntry xml:lang="zh-Hant">青瀾港務局</relationEntry>
        <date standardDate="1964">1964</date>
        <descriptiveNote><p>The authority of its twin port.</p></descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later"><relationEntry>Saltmere harbour office</relationEntry></cpfRelation>
      <resourceRelation resourceRelationType="creatorOf" xlink:type="simple" xlink:href="saltmere-harbour-trust">
        <relationEntry>Records of the Saltmere Harbour Trust</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
