<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, in Taiwan's national profile. 本檔內容均為虛構。 -->
<ead>
  <eadheader>
    <eadid countrycode="TW">Z900000000H</eadid>
    <filedesc><titlestmt><titleproper>青瀾港務局全宗指南</titleproper></titlestmt></filedesc>
    <profiledesc><langusage><language langcode="zh-Hant">中文</language></langusage></profiledesc>
  </eadheader>
  <archdesc level="Fonds">
    <did>
      <unitid label="Fonds:">Z900000000H</unitid>
      <unittitle label="Fonds:">青瀾港務局</unittitle>
      <unitdate>昭和12年~民國78年</unitdate>
      <origination label="Creator:">青瀾港務局</origination>
      <repository label="Repository:">雙港檔案館</repository>
      <physdesc><extent label="Length:">3.2 公尺</extent></physdesc>
      <langmaterial><language langcode="chi">中文</language>、<language langcode="jpn">日文</language></langmaterial>
    </did>
    <scopecontent><p>本全宗為虛構的範例，內容包括築港工程、臨港鐵路、燈塔管理，以及與英國 Saltmere 港締結姊妹港的往來公文。</p></scopecontent>
    <bioghist><p>青瀾港原為漁港，昭和 12 年開始築港。民國 35 年設港務局，掌理碼頭、倉儲及航路標識，民國 78 年裁撤。</p></bioghist>
    <admininfo><accessrestrict><p>開放</p></accessrestrict><userestrict><p>開放</p></userestrict><acqinfo><p>移轉</p></acqinfo></admininfo>
    <dsc type="in-depth">
      <c01 level="Series">
        <did><unitid label="SubSeries:">210</unitid><unittitle label="Series:">港灣工程</unittitle></did>
        <c02 level="Folder">
          <did>
            <unitid label="Year:">0026</unitid><unitid label="Folder:">1</unitid>
            <unittitle label="Folder:">青瀾築港計畫圖</unittitle>
            <unitdate>昭和12年</unitdate>
            <physdesc label="Type:"><genreform>地圖</genreform></physdesc>
            <controlaccess><geogname>青瀾港</geogname><subject>築港</subject></controlaccess>
          </did>
        </c02>
        <c02 level="Folder">
          <did>
            <unitid label="Year:">0047</unitid><unitid label="Folder:">2</unitid>
            <unittitle label="Folder:">臨港線鐵路延伸案</unittitle>
            <unitdate>民國 047 年 02 月 11 日~049 年 09 月 30 日</unitdate>
            <physdesc><extent label="Volume:">1</extent><extent label="Item:">2</extent></physdesc>
            <physloc label="Stack Area:">庫房 A-03-12</physloc>
            <controlaccess><geogname>青瀾港</geogname><subject>鐵路</subject><subject>貨物運輸</subject></controlaccess>
          </did>
          <scopecontent><p>為銜接臺灣鐵路縱貫線，將臨港線延伸至第三號碼頭，以便輸出砂糖與香蕉。</p></scopecontent>
          <c03 level="Item">
            <did><unitid label="Volume:">1</unitid><unitid label="Item:">001</unitid>
              <unittitle label="Item:">檢送臨港線路線測量報告</unittitle><unitdate>0470211</unitdate></did>
          </c03>
          <c03 level="Item">
            <did><unitid label="Volume:">1</unitid><unitid label="Item:">002</unitid>
              <unittitle label="Item:">用地徵收補償清冊</unittitle><unitdate>民國四十九年九月三十日</unitdate></did>
            <admininfo><userestrict><p>限制開放</p></userestrict></admininfo>
          </c03>
        </c02>
      </c01>
      <c01 level="Series">
        <did><unitid label="SubSeries:">100</unitid><unittitle label="Series:">綜合行政</unittitle></did>
        <c02 level="Folder">
          <did>
            <unitid label="Year:">0053</unitid><unitid label="Folder:">1</unitid>
            <unittitle label="Folder:">與英國 Saltmere 港締結姊妹港</unittitle>
            <origination label="Recipient:">Saltmere Harbour Trust</origination>
            <unitdate>民國52年~55年</unitdate>
          </did>
        </c02>
        <c02 level="Folder">
          <did><unitid label="Year:">0076</unitid><unitid label="Folder:">4</unitid>
            <unittitle label="Folder:">燈塔守員健康檢查</unittitle><unitdate>民國76年~78年</unitdate></did>
          <admininfo><userestrict><p>民國148年12月31日前不開放</p></userestrict></admininfo>
        </c02>
        <c02 level="Folder">
          <did><unitid label="Year:">0061</unitid><unitid label="Folder:">7</unitid>
            <unittitle label="Folder:">走私檢舉人名冊</unittitle></did>
          <admininfo><accessrestrict><p>不開放</p></accessrestrict></admininfo>
        </c02>
      </c01>
    </dsc>
  </archdesc>
</ead>
