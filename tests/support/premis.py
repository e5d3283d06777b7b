"""Small invented PREMIS."""


def _identifier(name, value):
    return f"<{name}Identifier><{name}IdentifierValue>{value}</{name}IdentifierValue></{name}Identifier>"


def premis(*entities, path="metadata/preservation/premis.xml"):
    names = 'xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    return {path: f"<premis {names}>{''.join(entities)}</premis>"}


def premis_object(identifier, *inside, kind="file"):
    return f'<object xsi:type="{kind}">{_identifier("object", identifier)}{"".join(inside)}</object>'


def program(name, *inside):
    designation = f"<environmentDesignation><environmentName>{name}</environmentName></environmentDesignation>"
    return premis_object(name, designation, *inside, kind="intellectualEntity")


def related(how, identifier):
    other = _identifier("relatedObject", identifier)
    return f"<relationship><relationshipSubType>{how}</relationshipSubType>{other}</relationship>"


def significant(name, value):
    said = f"<significantPropertiesType>{name}</significantPropertiesType>"
    said += f"<significantPropertiesValue>{value}</significantPropertiesValue>"
    return f"<significantProperties>{said}</significantProperties>"


def event(kind, *objects, day="2020-01-15", by="", note=""):
    outcome = f"<eventOutcome>success</eventOutcome><eventOutcomeDetailNote>{note}</eventOutcomeDetailNote>"
    links = "".join(_identifier("linkingObject", one) for one in objects) + (by and _identifier("linkingAgent", by))
    return f"<event><eventType>{kind}</eventType><eventDateTime>{day}T09:00:00</eventDateTime>{outcome}{links}</event>"


def licence(note, identifier):
    said = f"<rightsBasis>license</rightsBasis><licenseNote>{note}</licenseNote>"
    return f"<rights><rightsStatement>{said}{_identifier('linkingObject', identifier)}</rightsStatement></rights>"


def agent(name, kind):
    return (
        f"<agent>{_identifier('agent', name.lower())}<agentName>{name}</agentName><agentType>{kind}</agentType></agent>"
    )
