"""What the public may see. Only the gate makes these types from a source, and held parts are absent from them."""
