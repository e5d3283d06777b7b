<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, written by scripts/make-sample. -->
<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink"
      xmlns:csip="https://DILCIS.eu/XML/METS/CSIPExtensionMETS"
      OBJID="harbour-office-papers" TYPE="Mixed" csip:CONTENTINFORMATIONTYPE="SMURFSFSB">
  <metsHdr CREATEDATE="2020-01-15T09:00:00" csip:OAISPACKAGETYPE="DIP"></metsHdr>
  <dmdSec ID="description" STATUS="CURRENT" CREATED="2020-01-15T09:00:00">
    <mdRef MDTYPE="EAD" LOCTYPE="URL" xlink:type="simple" xlink:href="metadata/descriptive/ead.xml"
           MIMETYPE="application/xml" SIZE="2451" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="ff2a026b7f7bfdd7e9e9930eb2867f9e3111832735813e933820f89fc6d9e7da"/>
  </dmdSec>
  <fileSec ID="files">
    <fileGrp ID="data-files" USE="Representations">
      <file ID="file-1" MIMETYPE="text/plain" SIZE="98" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="2af473186faa040641915142a75c5689affd3c35fdd4702c04f9adda5d4f2196">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/casework/complaint-trevanion.txt"/>
      </file>
      <file ID="file-2" MIMETYPE="application/pdf" SIZE="645" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="77f8de5eceda3a5b694a70a17aae6865313838857a62e2b0be2ac7be251cf19c">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/reports/annual-report-2009.pdf"/>
      </file>
      <file ID="file-3" MIMETYPE="text/csv" SIZE="76" CREATED="2020-01-15T09:00:00" CHECKSUMTYPE="SHA-256" CHECKSUM="d9f9888bb5d89dceb35e84bb0338d7a3a8555b6435d98a83aa91068d76780446">
        <FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="representations/rep1/data/reports/landings.csv"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap ID="map" TYPE="PHYSICAL" LABEL="CSIP">
    <div ID="top" LABEL="harbour-office-papers">
      <div ID="metadata" LABEL="Metadata" DMDID="description"/>
      <div ID="data" LABEL="Representations"><fptr FILEID="data-files"/></div>
    </div>
  </structMap>
</mets>
