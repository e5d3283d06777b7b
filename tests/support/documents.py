"""Small invented documents in each format that is read."""

import io
from email.message import EmailMessage

import docx
import odfdo
import pptx
from PIL import Image

from tests.support.sources import zipped


def _saved(save, *arguments, **options):
    save(stream := io.BytesIO(), *arguments, **options)
    return stream.getvalue()


def pdf(*pages, trailer=""):
    kids = " ".join(f"{3 + 2 * number} 0 R" for number in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"]
    for words in pages:
        text, font = f"BT /F 9 Tf 9 20 Td ({words}) Tj ET", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"
        place = f"/Parent 2 0 R/MediaBox[0 0 600 60]/Contents {len(objects) + 2} 0 R"
        objects += (
            f"<</Type/Page{place}/Resources<</Font<</F {font}>>>>>>",
            f"<</Length {len(text)}>>stream\n{text}\nendstream",
        )
    body = "".join(f"{number} 0 obj\n{content}\nendobj\n" for number, content in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R{trailer}>>\n%%EOF\n".encode()


def locked_pdf():
    key = "ab" * 32
    return pdf("Locked", trailer=f"/ID[<{key}><{key}>]/Encrypt<</Filter/Standard/V 1/R 2/P -1/O<{key}>/U<{key}>>>")


def image(kind, size=(60, 80), colour="navy", mode="RGB", pages=1, **options):
    first, *rest = (Image.new(mode, size, colour) for _ in range(pages))
    return _saved(first.save, kind, **options, **({"save_all": True, "append_images": rest} if rest else {}))


def alto(*pages):
    lines = ("".join(f'<String CONTENT="{word}"/>' for word in page.split()) for page in pages)
    body = "".join(f"<Page><TextLine>{line}</TextLine></Page>" for line in lines)
    return f'<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#"><Layout>{body}</Layout></alto>'


def hocr(words):
    spans = "".join(f"<span class='ocrx_word'>{word}</span>" for word in words.split())
    return f"<html><body><div class='ocr_page'><span class='ocr_line'>{spans}</span></div></body></html>"


def word(paragraph, cell):
    document = docx.Document()
    runs = document.add_paragraph()
    runs.add_run(paragraph[:3]).bold = True
    runs.add_run(paragraph[3:])
    document.add_table(1, 1).cell(0, 0).text = cell
    return _saved(document.save)


def slides(*titles):
    show = pptx.Presentation()
    for title in titles:
        show.slides.add_slide(show.slide_layouts[5]).shapes.title.text = title
    return _saved(show.save)


def workbook(**sheets):
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    names = "".join(f'<sheet name="{name}" sheetId="{n}" r:id="{name}"/>' for n, name in enumerate(sheets, 1))
    links = "".join(
        f'<Relationship Id="{name}" Type="{kinds}/worksheet" Target="worksheets/{name}.xml"/>' for name in sheets
    )
    book = f'<Relationship Id="a" Type="{kinds}/officeDocument" Target="xl/workbook.xml"/>'
    row = '<row r="1"><c r="A1" t="inlineStr"><is><t>{}</t></is></c><c r="B1"><v>1901</v></c></row>'
    return zipped(
        {
            "[Content_Types].xml": "<Types/>",
            "_rels/.rels": f"<Relationships>{book}</Relationships>",
            "xl/workbook.xml": f'<workbook {main} xmlns:r="{kinds}"><sheets>{names}</sheets></workbook>',
            "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
            **{
                f"xl/worksheets/{name}.xml": f"<worksheet {main}><sheetData>{row.format(text)}</sheetData></worksheet>"
                for name, text in sheets.items()
            },
        }
    )


def open_document(kind, words):
    document = odfdo.Document(kind)
    document.body.clear()
    if kind == "spreadsheet":
        document.body.append(table := odfdo.Table("Tides"))
        table.set_value("A1", words)
    elif kind == "presentation":
        document.body.append(page := odfdo.DrawPage("one"))
        page.append(odfdo.Frame.text_frame(words))
    else:
        document.body.append(paragraph := odfdo.Paragraph())
        paragraph.append(odfdo.Link("https://example.org/", text=words))
    return _saved(document.save)


def mail(subject, body, attachment):
    message = EmailMessage()
    message["From"], message["Subject"] = "clerk@example.org", subject
    message.set_content(body, charset="big5", cte="base64")
    message.add_attachment(attachment, "application", "pdf", filename="enclosure.pdf")
    return bytes(message)
