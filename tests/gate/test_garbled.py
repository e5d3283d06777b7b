from tests.support.sources import c, ead


def test_a_restriction_that_was_saved_garbled_opens_nothing(build):
    garbled = [
        words.encode(right).decode(wrong, "replace")
        for words in ("不開放", "限制開放", "Communicable après 2080", "Öffentlich erst ab 2080")
        for right, wrong in (("utf-8", "cp1252"), ("utf-8", "big5"), ("gb18030", "cp1252"), ("gb18030", "utf-8"))
    ]
    statements = [f"{before}{words}" for words in (*garbled, "???") for before in ("", "Open. ", "Open</p><p>")]
    site = build(ead(*(c(words.replace("<", "&lt;"), access=words) for words in statements), access="Open"))
    assert [title for title, access in site.access.items() if access == "open"] == ["Fonds"]
