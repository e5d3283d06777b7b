<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD3. Each chart states its place in another way. -->
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>harbour-charts</recordid>
    <filedesc><titlestmt><titleproper>Pilots' charts</titleproper></titlestmt></filedesc>
  </control>
  <archdesc level="collection">
    <did>
      <unitid>PC</unitid>
      <unittitle>Pilots' charts</unittitle>
      <unitdate normal="1871/1958">1871–1958</unitdate>
      <repository><corpname><part>Two Harbours Archive</part></corpname></repository>
      <abstract>Invented charts and plans from the pilots' room, at scales from a single quay to an ocean.</abstract>
    </did>
    <dsc>
      <c level="item" id="quays">
        <did><unitid>PC 1</unitid><unittitle>Plan of the quays at <geogname><part>Saltmere</part></geogname></unittitle>
          <unitdate normal="1871">1871</unitdate><materialspec label="Scale">1:2,500</materialspec></did>
      </c>
      <c level="item" id="approaches">
        <did><unitid>PC 2</unitid><unittitle>Chart of the western approaches</unittitle><unitdate normal="1904">1904</unitdate>
          <materialspec>Scale 1:150,000 (W 5°20'--W 3°50'/N 50°30'--N 49°50')</materialspec></did>
      </c>
      <c level="item" id="mooring">
        <did><unitid>PC 3</unitid><unittitle>Sketch of the lightship's mooring</unittitle><unitdate normal="1958">1958</unitdate></did>
        <controlaccess><geogname><part>Outer Bank</part>
          <geographiccoordinates coordinatesystem="UTM">30U 405200mE 5560300mN</geographiccoordinates></geogname></controlaccess>
      </c>
      <c level="item" id="passage">
        <did><unitid>PC 4</unitid><unittitle>Track chart of a passage among the Pacific islands</unittitle>
          <unitdate normal="1889">1889</unitdate><materialspec label="Scale">1:3,000,000</materialspec></did>
        <controlaccess><geogname><part>South Pacific</part>
          <geographiccoordinates coordinatesystem="WGS84">$d E1700000 $e W1700000 $f S0100000 $g S0220000</geographiccoordinates></geogname></controlaccess>
      </c>
    </dsc>
  </archdesc>
</ead>
