<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample. -->
<gml:FeatureCollection xmlns:gml="http://www.opengis.net/gml" xmlns:s="https://example.org/survey">
  <gml:featureMember><s:place gml:id="p0"><s:name>沉船船艏</s:name><s:at>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>23.4312 119.8217</gml:pos></gml:Point>
  </s:at></s:place></gml:featureMember>
  <gml:featureMember><s:place gml:id="p1"><s:name>壓艙石堆</s:name><s:at>
    <gml:Point srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>23.4327 119.8241</gml:pos></gml:Point>
  </s:at></s:place></gml:featureMember>
</gml:FeatureCollection>
