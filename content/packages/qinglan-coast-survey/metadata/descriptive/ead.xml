<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in EAD3. 本檔內容均為虛構。 -->
<ead xmlns="http://ead3.archivists.org/schema/">
  <control>
    <recordid>qinglan-coast-survey</recordid>
    <filedesc><titlestmt><titleproper>青瀾海岸測量圖資</titleproper></titlestmt></filedesc>
    <languagedeclaration><language langcode="zh-Hant">中文</language><script scriptcode="Hant">正體</script></languagedeclaration>
  </control>
  <archdesc level="collection">
    <did>
      <unitid>QCS</unitid>
      <unittitle>青瀾海岸測量圖資</unittitle>
      <unitdate normal="2011/2014">民國100年~103年</unitdate>
      <repository><corpname><part>雙港檔案館</part></corpname></repository>
      <abstract>虛構的測量成果，包括航路標識位置、港區水深，以及一處水下遺址。Invented survey data from the coast of Qinglan.</abstract>
    </did>
    <controlaccess><geogname><part>青瀾港</part></geogname></controlaccess>
    <dsc>
      <c level="item" id="beacons">
        <did><unitid>QCS 1</unitid><unittitle>航路標識位置</unittitle><unitdate normal="2011">民國100年</unitdate>
          <dao daotype="borndigital" href="representations/rep1/data/beacons.gml"/></did>
        <scopecontent><p>燈塔與浮標的點位（lighthouse and buoys）。</p></scopecontent>
      </c>
      <c level="item" id="depths">
        <did><unitid>QCS 2</unitid><unittitle>港區水深網格</unittitle><unitdate normal="2013">民國102年</unitdate>
          <dao daotype="borndigital" href="representations/rep1/data/depths.tif"/></did>
        <scopecontent><p>TWD97 二度分帶座標，網格邊長 100 公尺。</p></scopecontent>
      </c>
      <c level="item" id="wreck">
        <did><unitid>QCS 3</unitid><unittitle>水下遺址調查範圍</unittitle><unitdate normal="2014">民國103年</unitdate>
          <dao daotype="borndigital" href="representations/rep1/data/junk-anchorage.gml"/></did>
        <scopecontent><p>為保護遺址，地圖上只標示概略範圍。</p></scopecontent>
        <accessrestrict><p>限制開放</p></accessrestrict>
      </c>
    </dsc>
  </archdesc>
</ead>
