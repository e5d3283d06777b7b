<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, written by scripts/make-sample. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:csip="https://DILCIS.eu/XML/METS/CSIPExtensionMETS"
      OBJID="qinglan-coast-survey" TYPE="Mixed" csip:CONTENTINFORMATIONTYPE="GeoData">
  <metsHdr CREATEDATE="2020-01-15T09:00:00" csip:OAISPACKAGETYPE="DIP"></metsHdr>
  <dmdSec ID="description" STATUS="CURRENT" CREATED="2020-01-15T09:00:00">
    <mdRef MDTYPE="EAD" LOCTYPE="URL" xlink:type="simple" xlink:href="metadata/descriptive/ead.xml"
           MIMETYPE="application/xml" SIZE="2172" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="1a713bedf1a55e5e37084ef5795fa25b6814e2ba3f6f36bea96f0977b705f747"/>
  </dmdSec>
  <fileSec ID="files">
    <fileGrp ID="data-files" USE="Representations">
      <file ID="file-1" MIMETYPE="application/gml+xml" SIZE="832" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="1bfd5dea52b62f71a3a0dd57410d0ab973603c1635632597d66be8a4de8d04a2">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/beacons.gml"/>
      </file>
      <file ID="file-2" MIMETYPE="image/tiff" SIZE="2662" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="fe8004a2fd02f0ed82d99a56838df9b61789e0d1d8fd1b03a2056a7ed6ac3dca">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/depths.tif"/>
      </file>
      <file ID="file-3" MIMETYPE="application/gml+xml" SIZE="626" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="73b5660c4364a251100b11b498ae52bf2b46350a79b5e616ac5f85f76dfe2166">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/junk-anchorage.gml"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap ID="map" TYPE="PHYSICAL" LABEL="CSIP">
    <div ID="top" LABEL="qinglan-coast-survey">
      <div ID="metadata" LABEL="Metadata" DMDID="description"/>
      <div ID="data" LABEL="Representations"><fptr FILEID="data-files"/></div>
    </div>
  </structMap>
</mets>
