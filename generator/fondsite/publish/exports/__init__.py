"""What other catalogues take: EAD, CSV, Dublin Core, an OAI-PMH static repository and sitemaps."""
