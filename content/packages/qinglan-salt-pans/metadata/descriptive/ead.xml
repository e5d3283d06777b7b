<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD3. 本檔內容均為虛構。 -->
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>qinglan-salt-pans</recordid>
    <filedesc><titlestmt><titleproper>青瀾鹽田範圍圖</titleproper></titlestmt></filedesc>
    <languagedeclaration><language langcode="zh-Hant">中文</language><script scriptcode="Hant">正體</script></languagedeclaration>
  </control>
  <archdesc level="item">
    <did>
      <unitid>QSP</unitid>
      <unittitle>青瀾鹽田範圍圖</unittitle>
      <unitdate normal="1996">民國85年</unitdate>
      <repository><corpname><part>雙港檔案館</part></corpname></repository>
      <abstract>虛構的鹽田界址，採 TWD67 坐標與 Big5 編碼。Invented outlines of salt pans, in an old datum and an old encoding.</abstract>
      <dao daotype="borndigital" href="representations/rep1/data/pans.shp"/>
    </did>
  </archdesc>
</ead>
