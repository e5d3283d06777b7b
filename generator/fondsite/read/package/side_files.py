"""Files that make sense only beside another: a Shapefile's parts, a world file, OCR text, large objects."""

import posixpath
import re
from collections import defaultdict

from fondsite.read.model import File
from fondsite.read.package.layout import folders_above

_BESIDE_IMAGE = "tfw tifw jgw jpgw pgw pngw j2w gfw wld prj ovr aux aux.xml txt xml alto alto.xml hocr html xmp ocr"
_SIDES = {
    "shp": "shx dbf prj cpg qpj qix sbn sbx fbn fbx ain aih atx xml qmd qml",
    "gml": "xsd gfs prj",
    **dict.fromkeys(("tif", "tiff", "jp2", "jpg", "jpeg", "png", "gif"), _BESIDE_IMAGE),
    "pdf": "txt ocr hocr alto alto.xml",
}
_LARGE_OBJECT = re.compile(r"(^|/)([^/]*lobseg[^/]*|schema\d+/table\d+|s\d+_t\d+_c\d+|lobs?\d*)/", re.I)


def link_side_files(files: dict[str, File], database_paths: list[str]) -> None:
    caseless = defaultdict(list)
    for file in files.values():
        caseless[file.path.lower()].append(file)
    databases = {posixpath.dirname(path): files[path] for path in reversed(database_paths)}
    for file in files.values():
        stem, extension = posixpath.splitext(file.path.lower())
        for side in _SIDES.get(extension[1:], "").split():
            for found in caseless.get(f"{stem}.{side}", []) + caseless.get(f"{stem}{extension}.{side}", []):
                found.main = found.main or file.path
    for file in files.values():
        if databases and not file.main and file.path not in database_paths and _LARGE_OBJECT.search(file.inner):
            database = next((databases[folder] for folder in folders_above(file.path) if folder in databases), None)
            file.main = database.path if database else ""
