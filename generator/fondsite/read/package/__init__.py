"""E-ARK information packages: SIP, AIP and DIP, versions 1 and 2."""
