<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, written by scripts/make-sample. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:csip="https://DILCIS.eu/XML/METS/CSIPExtensionMETS"
      OBJID="qinglan-salt-pans" TYPE="Mixed" csip:CONTENTINFORMATIONTYPE="GeoData">
  <metsHdr CREATEDATE="2020-01-15T09:00:00" csip:OAISPACKAGETYPE="DIP"></metsHdr>
  <dmdSec ID="description" STATUS="CURRENT" CREATED="2020-01-15T09:00:00">
    <mdRef MDTYPE="EAD" LOCTYPE="URL" xlink:type="simple" xlink:href="metadata/descriptive/ead.xml"
           MIMETYPE="application/xml" SIZE="962" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="a1ef2e7463e0431504f5c378a2bc8836993418c3f9e18df218255c37cceb31e9"/>
  </dmdSec>
  <fileSec ID="files">
    <fileGrp ID="data-files" USE="Representations">
      <file ID="file-1" MIMETYPE="text/plain" SIZE="4" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="c1d68960d8bf8e1f8bc8758cc4a41e3473adfd708fccab0e88de9a0ef5458d1a">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/pans.cpg"/>
      </file>
      <file ID="file-2" MIMETYPE="application/vnd.dbf" SIZE="728" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="85c12fb194534deab8a3c380ac641c500e00c84b62a89a63d2eafec46b0d8a5d">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/pans.dbf"/>
      </file>
      <file ID="file-3" MIMETYPE="text/plain" SIZE="402" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="a518e5cd869d6ec011be91d2f470ae5e97fbb4590bc4dd3bb57188d5a177d3ad">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/pans.prj"/>
      </file>
      <file ID="file-4" MIMETYPE="application/vnd.shp" SIZE="1300" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="73b5b190549384bab367f03ca2fab27e4a1c064eb801a791e15ac0fddf2a2794">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/pans.shp"/>
      </file>
      <file ID="file-5" MIMETYPE="application/vnd.shx" SIZE="148" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="1f4ae0e345b0076943911a6028134dd760e577084c9c922fd2587dc9e5fe554e">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/pans.shx"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap ID="map" TYPE="PHYSICAL" LABEL="CSIP">
    <div ID="top" LABEL="qinglan-salt-pans">
      <div ID="metadata" LABEL="Metadata" DMDID="description"/>
      <div ID="data" LABEL="Representations"><fptr FILEID="data-files"/></div>
    </div>
  </structMap>
</mets>
