<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, written by scripts/make-sample. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:csip="https://DILCIS.eu/XML/METS/CSIPExtensionMETS"
      OBJID="north-pier-works" TYPE="Mixed" csip:CONTENTINFORMATIONTYPE="SMURFSFSB">
  <metsHdr CREATEDATE="2020-01-15T09:00:00" csip:OAISPACKAGETYPE="DIP">
    <agent ROLE="ARCHIVIST" TYPE="ORGANIZATION"><name>Saltmere harbour office</name></agent>
    <agent ROLE="CREATOR" TYPE="ORGANIZATION"><name>Saltmere Town Council</name></agent>
    <agent ROLE="PRESERVATION" TYPE="ORGANIZATION"><name>Two Harbours Archive</name></agent>
    <altRecordID TYPE="PREVIOUSREFERENCECODE">HM/WKS/7</altRecordID>
  </metsHdr>
  <dmdSec ID="description" STATUS="CURRENT" CREATED="2020-01-15T09:00:00">
    <mdRef MDTYPE="EAD" LOCTYPE="URL" xlink:type="simple" xlink:href="metadata/descriptive/ead.xml"
           MIMETYPE="application/xml" SIZE="1900" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="f8503c53bd72003205d8e1a7e3386f4917749a692c3f385b32586d6d9fa5d702"/>
  </dmdSec>
  <amdSec><digiprovMD ID="premis">
    <mdRef MDTYPE="PREMIS" LOCTYPE="URL" xlink:type="simple" xlink:href="metadata/preservation/premis.xml"
           MIMETYPE="application/xml" SIZE="5603" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="e6c6b47ad3bf389090d4cccca00fb4363302feead0b742410dd6fde9412649c4"/>
  </digiprovMD></amdSec>
  <fileSec ID="files">
    <fileGrp ID="data-files" USE="Representations">
      <file ID="file-1" MIMETYPE="application/pdf" SIZE="987" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="2d61026904b2630c8b4ee63d27a535a3c5e76c2cf8a13764a273a9c345a33f7f">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/access/data/minutes.pdf"/>
      </file>
      <file ID="file-2" MIMETYPE="audio/x-wav" SIZE="16044" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="25ba587e427c2d27e5a3db3fffbc55e2b5fbbb0b5f2180b91c4d9216395db9ff">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/original/data/fog-signal.wav"/>
      </file>
      <file ID="file-3" MIMETYPE="application/rtf" SIZE="232" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="bfbeaaacf036dd66e55d3405d01af75f97fa4e593b9dcef8e0cde2e3e0dcf49f">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/original/data/minutes.rtf"/>
      </file>
      <file ID="file-4" MIMETYPE="image/png" SIZE="17434" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="ec8242787425252c8f49f19aec652df8902e85948eb4b0b6a37cfbd3e55e9d13">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/original/data/notice-1.png"/>
      </file>
      <file ID="file-5" MIMETYPE="application/xml" SIZE="593" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="017175069238797e21f25dd36ea217b6f7a70a2063e8033ec58bc52984a6b3b7">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/original/data/notice-1.xml"/>
      </file>
      <file ID="file-6" MIMETYPE="image/png" SIZE="18238" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="f65e799f66f2838c57541d10c4ac8046ad21a88cbdde9831600ed0910de4eaae">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/original/data/notice-2.png"/>
      </file>
      <file ID="file-7" MIMETYPE="application/xml" SIZE="556" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="34c1f790e0ce2b3d2c0fb10bfc561e5bb086ceb20d7dd296d5fa4af038f6b226">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/original/data/notice-2.xml"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap ID="map" TYPE="PHYSICAL" LABEL="CSIP">
    <div ID="top" LABEL="north-pier-works">
      <div ID="metadata" LABEL="Metadata" DMDID="description"/>
      <div ID="data" LABEL="Representations"><fptr FILEID="data-files"/></div>
    </div>
  </structMap>
  <structMap><div LABEL="Ancestors"><mptr LOCTYPE="HANDLE" xlink:href="harbour-office-papers"/></div></structMap>
</mets>
