<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAC-CPF 2.0. -->
<eac xmlns="https://archivists.org/ns/eac/v2">
  <control maintenanceStatus="new">
    <recordId>qinglan-bureau</recordId>
    <maintenanceAgency><agencyName>雙港檔案館</agencyName></maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent maintenanceEventType="created"><agent agentType="machine">Sample</agent><eventDateTime>2024</eventDateTime></maintenanceEvent>
    </maintenanceHistory>
    <languageDeclaration languageCode="chi" scriptCode="Hant"/>
  </control>
  <cpfDescription>
    <identity>
      <entityType value="corporateBody"/>
      <nameEntry status="authorized"><part>青瀾港務局</part></nameEntry>
      <nameEntry languageOfElement="eng"><part>Qinglan Harbour Bureau</part></nameEntry>
    </identity>
    <description>
      <functions><function><term>碼頭及倉儲管理</term></function><function><term>航路標識</term></function></functions>
      <places><place><placeName>青瀾港</placeName><placeRole>所在地</placeRole></place></places>
      <existDates><dateRange><fromDate standardDate="1946">民國35年</fromDate><toDate standardDate="1989">民國78年</toDate></dateRange></existDates>
      <biogHist>
        <p>本機關為虛構的範例。戰後接收築港事務所的人員與設施而成立，下設港務、工務、棧埠三組，裁撤後業務移交縣政府。</p>
        <p audience="internal">末任局長的家屬尚未同意公開其訪談紀錄。</p>
      </biogHist>
    </description>
    <relations>
      <relation>
        <targetEntity targetType="corporateBody"><part>青瀾築港事務所</part></targetEntity>
        <dateRange><fromDate standardDate="1937">昭和12年</fromDate><toDate standardDate="1945">昭和20年</toDate></dateRange>
        <relationType>temporal-earlier</relationType>
      </relation>
      <relation>
        <targetEntity targetType="corporateBody" valueURI="saltmere-trust"><part>Saltmere Harbour Trust</part></targetEntity>
        <relationType>associative</relationType>
        <descriptiveNote><p>姊妹港的管理機關。</p></descriptiveNote>
      </relation>
    </relations>
  </cpfDescription>
</eac>
