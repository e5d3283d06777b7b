<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample. -->
<gml:FeatureCollection xmlns:gml="http://www.opengis.net/gml" xmlns:s="https://example.org/survey">
  <gml:featureMember><s:place gml:id="p0"><s:name>青瀾燈塔</s:name><s:at>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>23.052 120.071</gml:pos></gml:Point>
  </s:at></s:place></gml:featureMember>
  <gml:featureMember><s:place gml:id="p1"><s:name>北浮標</s:name><s:at>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>23.184 120.012</gml:pos></gml:Point>
  </s:at></s:place></gml:featureMember>
  <gml:featureMember><s:place gml:id="p2"><s:name>南浮標</s:name><s:at>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>22.871 120.139</gml:pos></gml:Point>
  </s:at></s:place></gml:featureMember>
</gml:FeatureCollection>
