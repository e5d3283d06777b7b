import re

from babel.messages.pofile import read_po

from tests.support.messages import messages_in_use
from tests.support.sites import ROOT
from tests.support.sources import c, ead


def test_the_chinese_catalogue_has_every_message_and_no_other():
    with (ROOT / "themes/default/locales/zh-TW.po").open("rb") as stream:
        messages = [message for message in read_po(stream) if message.id]
    assert {message.id for message in messages} == messages_in_use()
    for message in messages:
        source, translation = (
            (message.id[0], message.string[0]) if message.pluralizable else (message.id, message.string)
        )
        assert translation
        assert sorted(re.findall(r"\{\w+\}", source)) == sorted(re.findall(r"\{\w+\}", translation))


def test_a_chinese_site_has_no_english_label(build):
    site = build(ead(c("案卷", access="不開放", date="1950", at='level="file"'), title="全宗"), 'language = "zh-TW"')
    for url in ("index.html", "collections.html", site.record("案卷")["url"]):
        page = site.parse(url)
        labels = [page.body.text_content(), *page.xpath("//@aria-label | //@placeholder")]
        assert re.findall("[A-Za-z]{2,}", " ".join(labels)) == []
        assert page.get("lang") == "zh-TW"
