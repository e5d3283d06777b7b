"""EAD 1.0, EAD 2002 and EAD3, and Taiwan's profile of them."""
