<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample: VRA Core 4 at the levels of Taiwan's national profile. 本檔內容均為虛構。 -->
<vra xmlns="http://www.vraweb.org/vracore4.htm">
  <collection id="qinglan-photographs" xml:lang="zh-Hant">
    <titleSet><title>青瀾港影音資料</title></titleSet>
    <worktypeSet><worktype>全宗</worktype></worktypeSet>
    <textrefSet><textref><name>全宗號</name><refid>Z900000001P</refid></textref></textrefSet>
    <dateSet><display>民國52年~民國61年</display></dateSet>
    <descriptionSet><description>本全宗為虛構的範例，收錄港務局宣傳課拍攝的照片與影片。</description></descriptionSet>
    <locationSet><location type="repository"><name type="corporate">雙港檔案館</name></location></locationSet>
    <rightsSet><rights><text>檢索限制：開放；應用限制：開放</text></rights></rightsSet>
  </collection>
  <collection id="ceremonies">
    <titleSet><title>典禮與活動</title></titleSet>
    <worktypeSet><worktype>系列</worktype></worktypeSet>
    <textrefSet><textref><name>分類號</name><refid>710</refid></textref></textrefSet>
    <dateSet><display>民國52年~民國61年</display></dateSet>
    <relationSet><relation type="partOf" relids="qinglan-photographs"/></relationSet>
  </collection>
  <work id="pier-opening">
    <titleSet><title>第三號碼頭啟用典禮照片</title></titleSet>
    <worktypeSet><worktype>案卷</worktype><worktype>照片</worktype></worktypeSet>
    <textrefSet>
      <textref><name>年度號</name><refid>0052</refid></textref>
      <textref><name>案次號</name><refid>1</refid></textref>
      <textref><name>卷次號</name><refid>1</refid></textref>
    </textrefSet>
    <agentSet><agent><name type="corporate">青瀾港務局宣傳課</name><role>攝影</role></agent></agentSet>
    <dateSet>
      <display>民國52年10月8日</display>
      <date type="creation"><earliestDate>1963-10-08</earliestDate><latestDate>1963-10-08</latestDate></date>
    </dateSet>
    <materialSet><material>相紙</material></materialSet>
    <techniqueSet><technique>銀鹽沖印</technique></techniqueSet>
    <measurementsSet><measurements type="色彩">黑白</measurements><measurements type="尺寸" unit="公分">12 × 17</measurements></measurementsSet>
    <subjectSet><subject><term type="descriptiveTopic">啟用典禮</term></subject></subjectSet>
    <locationSet><location type="repository"><refid type="shelfList">恆溫庫乙區第九櫃</refid></location></locationSet>
    <relationSet>
      <relation type="partOf" relids="ceremonies"/>
      <relation type="largerContextFor">
        <title>剪綵與首艘靠泊貨輪</title><identifier type="目次號">001</identifier><date>民國52年10月8日</date>
        <rights type="檢索限制">開放</rights><rights type="應用限制">開放</rights>
      </relation>
      <relation type="largerContextFor">
        <title>來賓合影</title><identifier type="目次號">002</identifier><date>民國52年10月8日</date>
        <rights type="檢索限制">開放</rights><rights type="應用限制">限制開放</rights>
      </relation>
      <relation type="largerContextFor">
        <title>警衛哨所部署</title><identifier type="目次號">003</identifier>
        <rights type="檢索限制">不開放</rights><rights type="應用限制">不開放</rights>
      </relation>
    </relationSet>
  </work>
  <work id="dragon-boats">
    <titleSet><title>端午龍舟競渡影片</title></titleSet>
    <worktypeSet><worktype>案卷</worktype><worktype>影片</worktype></worktypeSet>
    <textrefSet>
      <textref><name>年度號</name><refid>0061</refid></textref>
      <textref><name>案次號</name><refid>2</refid></textref>
    </textrefSet>
    <dateSet><display>民國61年6月15日</display></dateSet>
    <materialSet><material>16 釐米膠片</material></materialSet>
    <measurementsSet><measurements type="duration" unit="分鐘">11</measurements></measurementsSet>
    <subjectSet><subject><term type="descriptiveTopic">龍舟</term></subject></subjectSet>
    <relationSet><relation type="partOf" relids="ceremonies"/><relation type="relatedTo" relids="pier-opening"/></relationSet>
  </work>
</vra>
