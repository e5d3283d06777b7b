<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, written by scripts/make-sample. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:csip="https://DILCIS.eu/XML/METS/CSIPExtensionMETS"
      OBJID="saltmere-mooring-register" TYPE="Mixed" csip:CONTENTINFORMATIONTYPE="SIARD2">
  <metsHdr CREATEDATE="2020-01-15T09:00:00" csip:OAISPACKAGETYPE="DIP"></metsHdr>
  <dmdSec ID="description" STATUS="CURRENT" CREATED="2020-01-15T09:00:00">
    <mdRef MDTYPE="EAD" LOCTYPE="URL" xlink:type="simple" xlink:href="metadata/descriptive/ead.xml"
           MIMETYPE="application/xml" SIZE="1674" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="5a20580e09cb48b49c33ef545ec2a55ad1de7f72e73ea2470f7171e5903fadd9"/>
  </dmdSec>
  <fileSec ID="files">
    <fileGrp ID="data-files" USE="Representations">
      <file ID="file-1" MIMETYPE="None" SIZE="19861" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="7e5f780d41572f4216d40e7803c5e70d6edbae20f21738110220e8812c2a1311">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/register.siard"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap ID="map" TYPE="PHYSICAL" LABEL="CSIP">
    <div ID="top" LABEL="saltmere-mooring-register">
      <div ID="metadata" LABEL="Metadata" DMDID="description"/>
      <div ID="data" LABEL="Representations"><fptr FILEID="data-files"/></div>
    </div>
  </structMap>
</mets>
