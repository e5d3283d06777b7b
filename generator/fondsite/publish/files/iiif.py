"""IIIF Presentation 3 manifests, and the info.json of level 0 image services. Both need the site's address."""

from typing import Any

from fondsite.public import pictures
from fondsite.public.records import PublicRecord
from fondsite.publish import urls
from fondsite.publish.files.viewables import Spread, Viewable
from fondsite.publish.index.encoding import as_json
from fondsite.publish.languages import language_tag
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

Json = dict[str, Any]


class Iiif:
    def __init__(self, theme: Theme, folder: str, writer: Writer) -> None:
        self.theme, self.folder, self.writer = theme, folder, writer
        self.base = theme.site.config.base_url + folder

    def write_manifest(self, record: PublicRecord, page: str, shown: list[Viewable]) -> str:
        """Returns the manifest's path in the collection, or "" where there are no images."""
        pictured = [one for one in shown if one.has_images]
        if not pictured or not self.theme.site.config.base_url:
            return ""
        path, config = urls.beside(page, "manifest.json"), self.theme.site.config
        address, language = self.base + path, language_tag(record.language) or "none"

        def pair(label: str, value: str) -> Json:
            return {"label": {config.language: [label]}, "value": {language: [_as_text(value)]}}

        _, canvases, ranges = self.theme.words.gettext, [], []
        for viewable in pictured:
            own = [self._canvas(f"{address}/{viewable.key}/{n}", n, one) for n, one in enumerate(viewable.spreads(), 1)]
            canvases += own
            items = [{"id": canvas["id"], "type": "Canvas"} for canvas in own]
            ranges.append(
                {"id": f"{address}/{viewable.key}", "type": "Range", "label": _plain(viewable.name), "items": items}
            )
        facts = (
            (_("Reference code"), record.reference),
            (_("Dates"), record.date_text),
            (_("Repository"), config.title),
        )
        manifest = {
            "@context": "http://iiif.io/api/presentation/3/context.json",
            "id": address,
            "type": "Manifest",
            "label": {language: [record.title_text]},
            "metadata": [pair(label, value) for label, value in facts if value],
            "requiredStatement": (use := record.texts("use"))
            and pair(_("Conditions of use and copying"), " ".join(use)),
            "homepage": [
                {
                    "id": self.base + page,
                    "type": "Text",
                    "format": "text/html",
                    "label": {language: [record.title_text]},
                }
            ],
            "thumbnail": canvases[0]["thumbnail"],
            "items": canvases,
            "structures": ranges if len(ranges) > 1 else None,
        }
        self.writer.write(self.folder + path, as_json({key: value for key, value in manifest.items() if value}))
        return path

    def _canvas(self, address: str, number: int, spread: Spread) -> Json:
        size = spread.page.size
        assert size
        folder = urls.images_of_page(*spread)
        service = {"id": self.base + folder, "type": "ImageService3", "profile": "level0"}
        self.writer.write(f"{self.folder}{folder}/info.json", as_json(_information(service, size, spread.place == 0)))

        def image(name: str, own: pictures.Size) -> Json:
            return {"id": f"{service['id']}/{name}", "type": "Image", "format": "image/jpeg", **_sides(own)}

        body = image(pictures.WHOLE, pictures.fitted(size, pictures.LARGEST)) | {"service": [service]}
        painting = {
            "id": f"{address}/image",
            "type": "Annotation",
            "motivation": "painting",
            "body": body,
            "target": address,
        }
        canvas = {"id": address, "type": "Canvas", "label": _plain(str(number)), **_sides(size)}
        if spread.place == 0:
            canvas["thumbnail"] = [image(pictures.thumbnail(size), pictures.thumbnail_size(size))]
        return canvas | {"items": [{"id": f"{address}/page", "type": "AnnotationPage", "items": [painting]}]}


def _information(service: Json, size: pictures.Size, has_thumbnail: bool) -> Json:
    information = {"@context": "http://iiif.io/api/image/3/context.json", **service}
    information |= {"protocol": "http://iiif.io/api/image", **_sides(size)}
    if has_thumbnail:
        information["sizes"] = [_sides(pictures.thumbnail_size(size))]
    if factors := pictures.scale_factors(size):
        information |= {"maxWidth": pictures.LARGEST, "maxHeight": pictures.LARGEST}
        information["tiles"] = [{"width": pictures.TILE, "height": pictures.TILE, "scaleFactors": factors}]
    return information


def _sides(size: pictures.Size) -> Json:
    return {"width": size[0], "height": size[1]}


def _plain(text: str) -> Json:
    return {"none": [text]}


def _as_text(value: str) -> str:
    """Viewers may take a value for HTML, and some do so wherever they see a tag."""
    return value.replace("<", "‹").replace(">", "›")
