<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD3. -->
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>harbour-office-papers</recordid>
    <filedesc><titlestmt><titleproper>Saltmere harbour office, digital papers</titleproper></titlestmt></filedesc>
    <languagedeclaration><language langcode="eng">English</language><script scriptcode="Latn">Latin</script></languagedeclaration>
  </control>
  <archdesc level="collection">
    <did>
      <unitid>SHO</unitid>
      <unittitle>Saltmere harbour office, digital papers</unittitle>
      <unitdate normal="2009/2016">2009–2016</unitdate>
      <origination><corpname><part>Saltmere harbour office</part></corpname></origination>
      <repository><corpname><part>Two Harbours Archive</part></corpname></repository>
      <abstract>Invented reports and casework from the harbour master's shared drive.</abstract>
    </did>
    <dsc>
      <c level="series" id="reports">
        <did><unitid>SHO 1</unitid><unittitle>Reports</unittitle></did>
        <accessrestrict><p>Open</p></accessrestrict>
        <c level="item" id="annual-report">
          <did><unitid>SHO 1/1</unitid><unittitle>Annual report of the harbour master</unittitle><unitdate normal="2009">2009</unitdate>
            <dao daotype="borndigital" href="../../representations/rep1/data/reports/annual-report-2009.pdf"/></did>
          <controlaccess><geogname><part>Saltmere</part></geogname><subject><part>Harbours</part></subject></controlaccess>
        </c>
        <c level="item" id="landings">
          <did><unitid>SHO 1/2</unitid><unittitle>Fish landings by year</unittitle><unitdate normal="2009/2012">2009–2012</unitdate>
            <dao daotype="borndigital" href="../../representations/rep1/data/reports/landings.csv"/></did>
          <controlaccess><subject><part>Fisheries</part></subject></controlaccess>
        </c>
      </c>
      <c level="series" id="casework">
        <did><unitid>SHO 2</unitid><unittitle>Casework</unittitle></did>
        <accessrestrict><p>Closed until 2066</p></accessrestrict>
        <c level="item" id="complaint">
          <did><unitid>SHO 2/1</unitid><unittitle>Complaint about a mooring</unittitle><unitdate normal="2016-05-12">12 May 2016</unitdate>
            <dao daotype="borndigital" href="../../representations/rep1/data/casework/complaint-trevanion.txt"/></did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
