"""Geodata can name other files and addresses in many ways. None is followed."""

import sqlite3
import threading
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from tests.support.geodata import geojson, raster, vector
from tests.support.sources import data, gml, package, write, zipped


@pytest.fixture
def listener():
    """The address of a server on this machine, and the connections that were made to it."""
    calls = []

    class Server(HTTPServer):
        def verify_request(self, request, address):
            calls.append(address)
            return False

    with Server(("127.0.0.1", 0), BaseHTTPRequestHandler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", calls
        server.shutdown()


def with_virtual_table(path, target):
    path.write_bytes(vector("a.gpkg", ["POINT(1 1)"])[data("a.gpkg")])
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA writable_schema = ON")
        statement = f"CREATE VIRTUAL TABLE other USING VirtualOGR('{target}')"
        database.execute("INSERT INTO sqlite_master VALUES ('table', 'other', 'other', 0, ?)", [statement])
        database.commit()
    return path.read_bytes()


def naming(target, prefix, tmp_path):
    """Files that each refer to `target` in their own way."""
    virtual = f"<OGRVRTLayer name='place'><SrcDataSource>{target}</SrcDataSource></OGRVRTLayer>"
    service = f"{target}?SERVICE=WFS&amp;VERSION=1.1.0&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=s:place"
    names = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xlink="http://www.w3.org/1999/xlink"'
    linked = gml((1, 1)).replace(
        "<gml:FeatureCollection", f'<gml:FeatureCollection {names} xsi:schemaLocation="s {service}"'
    )
    link = f"<NetworkLink><Link><href>{target}</href></Link></NetworkLink>"
    mark = f"<Placemark><styleUrl>{target}#s</styleUrl><Point><coordinates>1,1</coordinates></Point></Placemark>"
    entity = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{target}">]>'
    files = {
        "virtual.gml": f"<OGRVRTDataSource><!-- opengis.net/gml member -->{virtual}</OGRVRTDataSource>",
        "service.gml": f"<OGRWFSDataSource><!-- opengis.net/gml member --><URL>{target}</URL></OGRWFSDataSource>",
        "linked.gml": linked.replace("</s:place>", f'<s:more xlink:href="{target}#p0"/></s:place>'),
        "linked.xsd": f'<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="{target}"/></schema>',
        "entity.gml": entity + gml((1, 1)).replace("</s:place>", "<s:more>&e;</s:more></s:place>"),
        "system.gml": gml((1, 1), crs=target),
        "system.geojson": geojson("POINT(1 1)", crs={"type": "link", "properties": {"href": target}}),
        "link.kml": f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{link}{mark}</Document></kml>',
        "table.gpkg": with_virtual_table(tmp_path / f"{prefix}.gpkg", target),
        "climbing.zip": zipped({"../../climbed.geojson": geojson("POINT(1 1)")}),
    }
    overview = {"ns": "OVERVIEWS", "OVERVIEW_FILE": target}
    files["overview.tif"] = raster("a.tif", (1, 0, 0, 0, -1, 1), "EPSG:4326", tags=overview)[data("a.tif")]
    return {data(f"{prefix}-{name}"): content for name, content in files.items()}


def test_nothing_outside_the_package_is_read_and_nothing_is_written_beside_it(build, tmp_path, listener):
    address, calls = listener
    outside = write(
        tmp_path, {"outside.gml": gml((77.77, 55.55)).replace("</s:place>", "<s:n>Zanzibar</s:n></s:place>")}
    )
    members = package(
        files=naming(f"{outside}/outside.gml", "file", tmp_path) | naming(f"{address}/a", "web", tmp_path)
    )
    site = build(members)
    assert calls == []
    assert not site.has("Zanzibar") and not site.has("77.77")
    assert site.record("web-link.kml")["bbox"] == site.record("web-linked.gml")["bbox"] == [1, 1, 1, 1]
    assert any("file-table.gpkg" in warning and "virtual table" in warning for warning in site.warnings)
    assert any("web-overview.tif" in warning and "overview" in warning for warning in site.warnings)
    assert sum(path.is_file() for path in (site.sources / "package").rglob("*")) == len(members)
