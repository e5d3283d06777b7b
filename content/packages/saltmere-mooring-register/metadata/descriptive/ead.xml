<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD3. -->
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>saltmere-mooring-register</recordid>
    <filedesc><titlestmt><titleproper>Register of berths and vessels</titleproper></titlestmt></filedesc>
    <languagedeclaration><language langcode="eng">English</language><script scriptcode="Latn">Latin</script></languagedeclaration>
  </control>
  <archdesc level="otherlevel" otherlevel="database">
    <did>
      <unitid>SBR</unitid>
      <unittitle>Register of berths and vessels</unittitle>
      <unitdate normal="2004/2011">2004–2011</unitdate>
      <repository><corpname><part>Two Harbours Archive</part></corpname></repository>
      <abstract>An invented database of the vessels that called at Saltmere, and of where they lay.</abstract>
      <dao daotype="borndigital" href="../../representations/rep1/data/register.siard"/>
    </did>
    <accessrestrict><p>Open</p></accessrestrict>
    <dsc>
      <c level="otherlevel" otherlevel="table" id="calls">
        <did><unitid>SBR 1</unitid><unittitle>Calls</unittitle><abstract>Each stay of a vessel at a berth.</abstract></did>
      </c>
      <c level="otherlevel" otherlevel="table" id="vessels">
        <did><unitid>SBR 2</unitid><unittitle>Vessels</unittitle><abstract>With the house flag of each.</abstract></did>
      </c>
      <c level="otherlevel" otherlevel="table" id="owners">
        <did><unitid>SBR 3</unitid><unittitle>Owners</unittitle><abstract>Names and home addresses.</abstract></did>
        <accessrestrict><p>Closed until 2086</p></accessrestrict>
      </c>
    </dsc>
  </archdesc>
</ead>
