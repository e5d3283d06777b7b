"""Small invented authority records."""

from xml.sax.saxutils import quoteattr


def eac(name, identifier="a1", description="", relations="", identity="", control="", at="", version=2):
    root, kind = (
        ("eac", '<entityType value="person"/>') if version == 2 else ("eac-cpf", "<entityType>person</entityType>")
    )
    return (
        f'<{root} xmlns:xlink="http://www.w3.org/1999/xlink" {at}>\n'
        f"<control><recordId>{identifier}</recordId>{control}</control>\n"
        f"<cpfDescription><identity>{kind}{identity}<nameEntry status='authorized'><part>{name}</part></nameEntry>"
        f"</identity>\n<description>{description}</description><relations>{relations}</relations></cpfDescription>"
        f"</{root}>"
    )


def relation(name, target="", kind="agent", how="associative", at="", version=2):
    if version == 2:
        entity = f"<targetEntity targetType='{kind}' valueURI={quoteattr(target)}><part>{name}</part></targetEntity>"
        return f"<relation {at}>{entity}<relationType>{how}</relationType></relation>"
    tag = "resourceRelation" if kind == "resource" else "cpfRelation"
    return f"<{tag} {tag}Type='{how}' xlink:href={quoteattr(target)} {at}><relationEntry>{name}</relationEntry></{tag}>"


def person(name, identifier="", at=""):
    return f"<persname {f'authfilenumber={quoteattr(identifier)}' if identifier else ''} {at}>{name}</persname>"


def creators(*names):
    return f"<origination>{''.join(names)}</origination>"


def terms(*inside):
    return f"<controlaccess>{''.join(inside)}</controlaccess>"
