<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD3. Its METS names harbour-office-papers as its parent. -->
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>north-pier-works</recordid>
    <filedesc><titlestmt><titleproper>North pier works</titleproper></titlestmt></filedesc>
    <languagedeclaration><language langcode="eng">English</language><script scriptcode="Latn">Latin</script></languagedeclaration>
  </control>
  <archdesc level="series">
    <did>
      <unitid>SHO 3</unitid>
      <unittitle>North pier works</unittitle>
      <unitdate normal="2010/2011">2010–2011</unitdate>
      <abstract>Invented papers on the repair of the north pier, which came as a later transfer.</abstract>
    </did>
    <dsc>
      <c level="item" id="minutes">
        <did><unitid>SHO 3/1</unitid><unittitle>Minutes of the works committee</unittitle><unitdate normal="2010-03-04">4 March 2010</unitdate>
          <daoset>
            <dao daotype="borndigital" href="representations/original/data/minutes.rtf"/>
            <dao daotype="otherdaotype" otherdaotype="migrated" href="representations/access/data/minutes.pdf"/>
          </daoset></did>
      </c>
      <c level="item" id="notice">
        <did><unitid>SHO 3/2</unitid><unittitle>Notice to mariners</unittitle><unitdate normal="2010-05">May 2010</unitdate>
          <daoset>
            <dao daotype="derived" href="representations/original/data/notice-1.png"/>
            <dao daotype="derived" href="representations/original/data/notice-2.png"/>
          </daoset></did>
      </c>
      <c level="item" id="fog-signal">
        <did><unitid>SHO 3/3</unitid><unittitle>Trial of the new fog signal</unittitle><unitdate normal="2011">2011</unitdate>
          <dao daotype="borndigital" href="representations/original/data/fog-signal.wav"/></did>
      </c>
    </dsc>
  </archdesc>
</ead>
