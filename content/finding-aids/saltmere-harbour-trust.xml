<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD 2002. -->
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
  <eadheader>
    <eadid>saltmere-harbour-trust</eadid>
    <filedesc><titlestmt><titleproper>Guide to the records of the Saltmere Harbour Trust</titleproper></titlestmt></filedesc>
    <profiledesc><langusage><language langcode="eng">English</language></langusage></profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>SHT</unitid>
      <unittitle>Saltmere Harbour Trust</unittitle>
      <unitdate normal="1838/1994">1838–1994</unitdate>
      <origination><corpname>Saltmere Harbour Trust</corpname></origination>
      <physdesc><extent>14 boxes and 1 plan chest</extent></physdesc>
      <langmaterial><language langcode="eng">English</language></langmaterial>
      <repository><corpname>Two Harbours Archive</corpname></repository>
      <physloc>Strongroom 2, bay 11</physloc>
      <abstract>Minutes, lighthouse logs, staff records and plans of the invented trust that ran Saltmere harbour for a century and a half.</abstract>
    </did>
    <bioghist>
      <p>The Trust was set up after the gale of 1837 closed the old haven. It built the north pier, kept the light on Gannet Ledge, and licensed the pilots. Its newsletter, <title render="italic">The Tide Table</title>, ran from 1901.</p>
      <chronlist>
        <chronitem><date normal="1838">1838</date><event>The trustees first meet.</event></chronitem>
        <chronitem><date normal="1862">1862</date><event>Gannet Ledge lighthouse is lit.</event></chronitem>
        <chronitem><date normal="1964">1964</date><event>Saltmere is twinned with Qinglan, Taiwan.</event></chronitem>
        <chronitem><date normal="1994">1994</date><event>The harbour passes to the district council.</event></chronitem>
      </chronlist>
    </bioghist>
    <scopecontent>
      <p>The records are fullest for the lighthouse and its keepers. They are in four series:</p>
      <list type="ordered">
        <item><ref target="trustees">Trustees</ref></item>
        <item><ref target="keepers">Lighthouse keepers</ref></item>
        <item><ref target="plans">Maps and plans</ref></item>
        <item><ref target="staff">Staff welfare</ref></item>
      </list>
    </scopecontent>
    <accessrestrict><p>The collection is open for research.</p></accessrestrict>
    <userestrict><p>Copies may be made for private study.</p></userestrict>
    <acqinfo audience="internal"><p>Rescued from a skip behind the chandlery; the finder wishes to stay anonymous.</p></acqinfo>
    <prefercite><p>[Identification of item], Saltmere Harbour Trust, Two Harbours Archive.</p></prefercite>
    <controlaccess>
      <geogname>Saltmere</geogname><subject>Harbours</subject><subject>Lighthouses</subject>
    </controlaccess>
    <dsc>
      <c01 level="series" id="trustees">
        <did><unitid>SHT 1</unitid><unittitle>Trustees</unittitle><unitdate normal="1838/1994">1838–1994</unitdate></did>
        <c02 level="file"><did><unitid>SHT 1/1</unitid><unittitle>Minute book</unittitle><unitdate>1838–1871</unitdate><container type="box">1</container></did>
          <scopecontent><p>Includes the debate on harbour dues for salt and sugar, and the contract for the north pier.</p></scopecontent></c02>
        <c02 level="file"><did><unitid>SHT 1/2</unitid><unittitle>Minute book</unittitle><unitdate>1871–1914, 1919–1939</unitdate><container type="box">2</container></did></c02>
        <c02 level="file"><did><unitid>SHT 1/3</unitid><unittitle><title render="italic">The Tide Table</title>, nos. 1–212</unittitle><unitdate>1901–1954</unitdate><container type="box">3</container></did></c02>
        <c02 level="file"><did><unitid>SHT 1/4</unitid><unittitle>Letters on the twinning with Qinglan (青瀾港)</unittitle><unitdate>1963–1966</unitdate><container type="box">4</container>
          <langmaterial><language langcode="eng">English</language> and <language langcode="chi">Chinese</language></langmaterial></did>
          <controlaccess><geogname>Qinglan</geogname><subject>Town twinning</subject></controlaccess></c02>
        <c02 level="file" audience="internal"><did><unitid>SHT 1/5</unitid><unittitle>Counsel's opinion on the dredging lawsuit</unittitle></did></c02>
      </c01>
      <c01 level="series" id="keepers">
        <did><unitid>SHT 2</unitid><unittitle>Lighthouse keepers</unittitle><unitdate normal="1862/1971">1862–1971</unitdate></did>
        <scopecontent><p>Kept at Gannet Ledge until the light was automated.</p></scopecontent>
        <controlaccess><geogname>Gannet Ledge</geogname><subject>Lighthouses</subject></controlaccess>
        <c02 level="file"><did><unitid>SHT 2/1</unitid><unittitle>Payroll</unittitle><unitdate>1862–1920</unitdate><container type="box">5</container><container type="folder">1</container></did></c02>
        <c02 level="file"><did><unitid>SHT 2/2</unitid><unittitle>Weather logs</unittitle><unitdate>1880–1971</unitdate><container type="box">6</container></did>
          <c03 level="item"><did><unitid>SHT 2/2/1</unitid><unittitle>Log of the great storm</unittitle><unitdate>28 November 1897</unitdate>
            <origination><persname>Pengelly, Tamsin</persname></origination></did>
            <scopecontent><p>Written hour by hour by the assistant keeper, who turned the lens by hand when its clockwork failed.</p></scopecontent>
            <controlaccess><geogname>Gannet Ledge</geogname><subject>Storms</subject></controlaccess></c03>
          <c03 level="item"><did><unitid>SHT 2/2/2</unitid><unittitle>Fog signal register</unittitle><unitdate>1920s</unitdate></did></c03>
        </c02>
        <c02 level="file"><did><unitid>SHT 2/3</unitid><unittitle>Diaries of a keeper's family</unittitle><unitdate>1931–1958</unitdate>
          <origination><famname>Pengelly family</famname></origination><container type="box">7</container></did>
          <accessrestrict><p>Access by written permission of the donor.</p></accessrestrict></c02>
      </c01>
      <c01 level="series" id="plans">
        <did><unitid>SHT 3</unitid><unittitle>Maps and plans</unittitle><unitdate>1840–1968</unitdate></did>
        <c02 level="item"><did><unitid>SHT 3/1</unitid><unittitle>Plan of the north pier</unittitle><unitdate>1840</unitdate><materialspec label="Scale">1:480</materialspec></did></c02>
        <c02 level="item"><did><unitid>SHT 3/2</unitid><unittitle>Plan of the fuel depot</unittitle><unitdate>1968</unitdate></did>
          <accessrestrict><p>Class R</p></accessrestrict></c02>
      </c01>
      <c01 level="series" id="staff">
        <did><unitid>SHT 4</unitid><unittitle>Staff welfare</unittitle><unitdate>1925–1994</unitdate></did>
        <accessrestrict><p>Closed for 75 years from the date of creation.</p></accessrestrict>
        <c02 level="file"><did><unitid>SHT 4/1</unitid><unittitle>Accident book</unittitle><unitdate>1925–1939</unitdate><container type="box">13</container></did></c02>
        <c02 level="file"><did><unitid>SHT 4/2</unitid><unittitle>Medical examinations of pilots</unittitle><unitdate>1970–1994</unitdate><container type="box">14</container></did></c02>
      </c01>
    </dsc>
  </archdesc>
</ead>
